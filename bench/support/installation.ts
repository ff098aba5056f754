import pg from 'pg';
import { findEmbeddedPostgres } from '../../server/platform/index.ts';
import { afterFile, cleanUp, temporaryFolder } from '../../server/testing/cleanup.ts';
import { type ServerProcess, startServerProcess } from '../../server/testing/server-process.ts';
import type { Catalog } from './catalog.ts';

export const CHUNKS = 100;

export interface Installation {
  server: ServerProcess;
  /** A connection to its database, for the floors. */
  client: pg.Client;
  call<Body = unknown>(method: string, path: string, body?: FormData | object): Promise<Body>;
}

/** Runs `work` on the service as `npm start` runs it, with its embedded Postgres. */
export async function withInstallation<Result>(
  work: (installation: Installation) => Promise<Result>,
): Promise<Result> {
  try {
    const dataDir = await temporaryFolder();
    const server = await startServerProcess({ LOCALOOM_DATA_DIR: dataDir }, { built: true });
    const client = new pg.Client(await findEmbeddedPostgres(dataDir));
    await client.connect();
    afterFile(() => client.end());
    return await work({ server, client, call: (...request) => call(server, ...request) });
  } finally {
    await cleanUp();
  }
}

async function call<Body>(
  server: ServerProcess,
  method: string,
  path: string,
  body?: FormData | object,
): Promise<Body> {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method,
    headers: {
      authorization: `Bearer ${server.token}`,
      ...(isJson && { 'content-type': 'application/json' }),
    },
    body: isJson ? JSON.stringify(body) : body,
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${answer}`);
  return JSON.parse(answer || 'null');
}

export function createProject({ call }: Installation, slug: string): Promise<{ cdnUrl: string }> {
  return call('POST', '/projects', { slug, name: slug, sourceLocale: 'en' });
}

export function asFiles(catalog: Catalog): FormData {
  const form = new FormData();
  for (const [locale, texts] of catalog) {
    form.append('files', new Blob([JSON.stringify(texts, null, 2)]), `locales/${locale}.json`);
  }
  return form;
}

/** Registers a build that has all keys in chunks of one size, and no built-in copies. */
export async function registerBuild({ call }: Installation, slug: string): Promise<string> {
  const ids: string[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const query: string = `limit=1000${cursor && `&cursor=${encodeURIComponent(cursor)}`}`;
    const page = await call<{ items: { id: string }[]; next: string | null }>(
      'GET',
      `/projects/${slug}/keys?${query}`,
    );
    ids.push(...page.items.map(({ id }) => id));
    cursor = page.next;
  }
  const size = Math.ceil(ids.length / CHUNKS);
  const chunks = Array.from({ length: Math.ceil(ids.length / size) }, (_, index) => [
    `route-${index}`,
    { ids: ids.slice(index * size, (index + 1) * size) },
  ]);
  const body = { chunks: Object.fromEntries(chunks) };
  return (await call<{ id: string }>('POST', `/projects/${slug}/builds`, body)).id;
}

/** A project with the catalog and a build, not yet published. */
export async function fillProject(
  installation: Installation,
  slug: string,
  files: FormData,
): Promise<{ cdnUrl: string; buildId: string }> {
  const { cdnUrl } = await createProject(installation, slug);
  await installation.call('POST', `/projects/${slug}/imports`, files);
  return { cdnUrl, buildId: await registerBuild(installation, slug) };
}

/** The URL of one of a published build's bundles. */
export async function bundleUrl(build: { cdnUrl: string; buildId: string }): Promise<string> {
  const response = await fetch(`${build.cdnUrl}/builds/${build.buildId}/de.json`);
  const { chunks } = (await response.json()) as { chunks: Record<string, string> };
  return `${build.cdnUrl}/bundles/${Object.values(chunks)[0]}.json`;
}
