import type { LightMyRequestResponse } from 'fastify';
import type { Service, TestResponse } from '../testing/index.ts';

/** Contents by path. An object is sent as JSON. */
export type Files = Record<string, string | Buffer | object>;

export interface FileProject {
  path: string;
  upload(files: Files, query?: string, fileOptions?: unknown): Promise<TestResponse>;
  /** Not parsed, since a file need not be plain JSON. */
  download(query?: string): Promise<LightMyRequestResponse>;
  keyPath(name: string): Promise<string>;
  translation(name: string, locale: string): Promise<TestResponse['body']>;
  save(name: string, locale: string, body: object): Promise<TestResponse>;
}

let projectCount = 0;

export function formOf(files: Files, fileOptions?: unknown): FormData {
  const form = new FormData();
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    const bytes = Buffer.from(isRaw ? content : JSON.stringify(content, null, 2));
    form.append('file', new Blob([bytes]), path);
  }
  if (fileOptions) form.append('fileOptions', JSON.stringify(fileOptions));
  return form;
}

/** A new project with English as its source, to import into and export from. */
export async function fileProject({ app, token, request }: Service): Promise<FileProject> {
  const slug = `files-${++projectCount}`;
  await request('POST', '/projects', { slug, name: slug, sourceLocale: 'en' });
  const path = `/projects/${slug}`;

  async function keyPath(name: string): Promise<string> {
    const { body } = await request('GET', `${path}/keys?name=${encodeURIComponent(name)}`);
    return `${path}/keys/${body.items[0].id}`;
  }

  return {
    path,
    keyPath,
    upload: (files, query = '', fileOptions) =>
      request('POST', `${path}/imports?${query}`, formOf(files, fileOptions)),
    download: (query = '') =>
      app.inject({
        url: `/api/v1${path}/export?${query}`,
        headers: { authorization: `Bearer ${token}` },
      }),
    translation: async (name, locale) =>
      (await request('GET', `${await keyPath(name)}/translations/${locale}`)).body,
    save: async (name, locale, body) =>
      request('PUT', `${await keyPath(name)}/translations/${locale}`, body),
  };
}
