import { notLocaloom } from './checked-fetch.ts';
import { dataOf, type Service } from './connect.ts';
import { ServiceError } from './service-error.ts';

export interface ProjectSettings {
  sourceLocale: string;
  markup: 'tags' | 'text';
  extensions: boolean;
}

export interface ProjectLocale {
  code: string;
  fallbacks: string[];
}

const PAGE_SIZE = 1000;
/** Reading a project is quick, unlike an import, so it shows early that a server is stuck. */
const PROJECT_TIMEOUT_MS = 20_000;

export async function getProject(service: Service): Promise<ProjectSettings> {
  const params = { path: { slug: service.slug } };
  const signal = AbortSignal.timeout(PROJECT_TIMEOUT_MS);
  const project = await dataOf(service, service.api.GET('/projects/{slug}', { params, signal }));
  if (typeof project.sourceLocale === 'string') return project;
  throw notLocaloom(service.url, 'its answer is not a project');
}

/** Undefined when there is none, or the token does not reach it. */
export function findProject(service: Service): Promise<ProjectSettings | undefined> {
  return getProject(service).catch((error: unknown) => {
    if (error instanceof ServiceError && error.status === 404) return undefined;
    throw error;
  });
}

export function listLocales(service: Service): Promise<ProjectLocale[]> {
  return everyItem(service, (params) => service.api.GET('/projects/{slug}/locales', { params }));
}

export async function everyItem<Item>(
  service: Service,
  getPage: (params: {
    path: { slug: string };
    query: { limit: number; cursor?: string };
  }) => Promise<{ data?: { items: Item[]; next: string | null } }>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const params = { path: { slug: service.slug }, query: { limit: PAGE_SIZE, cursor } };
    const page = await dataOf(service, getPage(params));
    items.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return items;
}
