import { randomUUID } from 'node:crypto';
import { toCompactId } from '../../core/ids/compact-id.ts';
import type { KeyInput, KeyView } from '../catalog/schemas/key.ts';
import type { ProjectInput } from '../catalog/schemas/project.ts';
import type { CheckedTranslation } from '../catalog/schemas/translation.ts';
import type { Project } from '../platform/index.ts';
import type { SendRequest } from './request.ts';
import type { Service } from './service.ts';

type Query = Record<string, string>;

/** Each step throws when the service refuses it. To test a refusal, use `request`. */
export interface TestProject {
  slug: string;
  cdnUrl: string;
  /** Takes a path below `/projects/{slug}`. */
  request: SendRequest;
  row(): Promise<Project>;
  addLocale(code: string): Promise<void>;
  addKey(name: string, source?: string, details?: Partial<KeyInput>): Promise<KeyView>;
  findKey(name: string, query?: Query): Promise<KeyView | undefined>;
  renameKey(id: string, name: string): Promise<KeyView>;
  deleteKey(id: string): Promise<void>;
  translate(id: string, locale: string, text: string, state?: string): Promise<CheckedTranslation>;
  translation(id: string, locale: string): Promise<CheckedTranslation>;
  /** Every item of a list, page by page. */
  list<Item = KeyView>(path: string, query?: Query): Promise<Item[]>;
  /** Removes the pending changes, and gives their compact IDs by locale. */
  takePending(): Promise<Record<string, string[] | 'all'>>;
}

/** A project with a slug of its own and English as its source. `locales` are its targets. */
export async function createProject(
  service: Service,
  { locales = [], ...input }: Partial<ProjectInput> & { locales?: string[] } = {},
): Promise<TestProject> {
  const slug = input.slug ?? `shop-${randomUUID().slice(0, 8)}`;
  const request: SendRequest = (method, path, ...rest) =>
    service.request(method, `/projects/${slug}${path}`, ...rest);
  const send = <Body>(...call: Parameters<SendRequest>) => accepted<Body>(request, ...call);

  const { cdnUrl } = await accepted<{ cdnUrl: string }>(service.request, 'POST', '/projects', {
    slug,
    name: 'Shop',
    sourceLocale: 'en',
    ...input,
  });
  const project: TestProject = {
    slug,
    cdnUrl,
    request,
    row: () => service.db.project.findUniqueOrThrow({ where: { slug } }),
    addLocale: (code) => send('POST', '/locales', { code }),
    addKey: (name, source, details) => send('POST', '/keys', { name, source, ...details }),
    findKey: async (name, query) => (await project.list('/keys', { name, ...query }))[0],
    renameKey: (id, name) => send('PATCH', `/keys/${id}`, { name }),
    deleteKey: (id) => send('DELETE', `/keys/${id}`),
    translate: (id, locale, text, state) =>
      send('PUT', `/keys/${id}/translations/${locale}`, { text, state }),
    translation: (id, locale) => send('GET', `/keys/${id}/translations/${locale}`),
    list: (path, query = {}) => allItems(request, path, query),
    takePending: () => takePending(service, slug),
  };
  for (const code of locales) await project.addLocale(code);
  return project;
}

async function accepted<Body>(send: SendRequest, ...call: Parameters<SendRequest>): Promise<Body> {
  const { status, body } = await send(...call);
  if (status >= 400) throw new Error(`${call[0]} ${call[1]}: ${status} ${JSON.stringify(body)}`);
  return body as Body;
}

async function allItems<Item>(send: SendRequest, path: string, query: Query): Promise<Item[]> {
  const url = `${path}?${new URLSearchParams(query)}`;
  const { items, next } = await accepted<{ items: Item[]; next: string | null }>(send, 'GET', url);
  if (next === null) return items;
  return [...items, ...(await allItems<Item>(send, path, { ...query, cursor: next }))];
}

async function takePending({ db }: Service, slug: string): ReturnType<TestProject['takePending']> {
  const where = { locale: { project: { slug } } };
  const rows = await db.pendingChange.findMany({ where, include: { locale: true } });
  await db.pendingChange.deleteMany({ where });

  const pending: Record<string, string[] | 'all'> = {};
  for (const { locale, keyNumbers } of rows) {
    const earlier = pending[locale.code] ?? [];
    pending[locale.code] =
      earlier === 'all' || keyNumbers.length === 0
        ? 'all'
        : [...new Set([...earlier, ...keyNumbers.map(toCompactId)])].sort();
  }
  return pending;
}
