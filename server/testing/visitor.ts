import { requestsTo, type SendRequest } from './request.ts';
import type { Service } from './service.ts';

/** Someone who is not signed in yet, and who keeps cookies as a browser does. */
export function createVisitor({ app }: Service): SendRequest {
  const cookies = new Map<string, string>();
  return async (...call) => {
    const cookie = [...cookies.values()].join('; ');
    const response = await requestsTo(app, { cookie })(...call);
    for (const line of [response.headers['set-cookie'] ?? []].flat()) {
      const [pair = ''] = line.split(';');
      cookies.set(pair.slice(0, pair.indexOf('=')), pair);
    }
    return response;
  };
}

/** The secret of an invitation or a reset link. */
export function secretOf(link: { url: string }): string {
  return new URL(link.url).hash.slice(1);
}
