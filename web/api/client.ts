import createClient from 'openapi-fetch';
import type { paths } from '../generated/api.ts';
import { t } from '../i18n/index.ts';
import { translatedRefusal } from './refusals.ts';

export const api = createClient<paths>({ baseUrl: '/api/v1' });

/** A refusal by the server, or with status 0 no answer at all. Its message can be shown as it is. */
export class RequestError extends Error {
  readonly status: number;
  readonly code: string | undefined;
  /** The whole problem document. */
  readonly problem: Record<string, unknown>;

  constructor(status: number, body: unknown) {
    const problem = (typeof body === 'object' ? { ...body } : {}) as Record<string, unknown>;
    const unexplained =
      status === 0
        ? t('The server cannot be reached. Check your connection and try again.')
        : t('The server answered with status {status}. Try again in a moment.', { status });
    const detail = typeof problem.detail === 'string' ? problem.detail : unexplained;
    super(translatedRefusal(problem.code) ?? detail);
    this.status = status;
    this.code = typeof problem.code === 'string' ? problem.code : undefined;
    this.problem = problem;
  }
}

export function hasStatus(error: unknown, status: number): error is RequestError {
  return error instanceof RequestError && error.status === status;
}

/** The body of a call that succeeded. Any other outcome throws a RequestError. */
export async function bodyOf<Body>(
  call: Promise<{ data?: Body; error?: unknown; response: Response }>,
): Promise<Body> {
  const { data, error, response } = await call.catch(() => {
    throw new RequestError(0, undefined);
  });
  if (!response.ok) throw new RequestError(response.status, error);
  return data as Body;
}

export interface ListPage<Item> {
  items: Item[];
  next: string | null;
}

/** Every item of a list that is short enough to show whole. */
export async function allItems<Item>(
  load: (query: { limit: number; cursor?: string }) => Promise<ListPage<Item>>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await load({ limit: 1000, cursor });
    items.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return items;
}

/** Spread into `useInfiniteQuery` for a list that is loaded page by page. */
export const byCursor = {
  initialPageParam: undefined as string | undefined,
  getNextPageParam: (page: { next: string | null }): string | undefined => page.next ?? undefined,
};
