/** The code that the plugin writes into output files, after or beside the minifier. See chunk-loader.ts. */
import { allKeys, type Key } from './catalog/catalog.ts';
import type { Request } from '../runtime/chunk-loader.ts';
import type { Plan, Route } from './plan/plan-build.ts';

/** JSON as an expression, in which `__proto__` is a name like any other. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
}

function nameTables(keys: Iterable<Key>): Request[1] {
  const tables = new Map<string, [string, string][]>();
  for (const { namespace, name, id } of [...keys].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    (tables.get(namespace) ?? tables.set(namespace, []).get(namespace)!).push([name, id]);
  }
  return [...tables].map(([namespace, ids]) => [namespace, Object.fromEntries(ids)]);
}

/**
 * For the top of an output file: the names that it may ask for, and its route. The route is mostly
 * loaded by then, but not when a framework imports the file in a way of its own.
 */
export function preludeCode(page: string, plan: Plan, file: string, route?: string): string {
  const named = plan.usage.files.get(file)?.named ?? new Set();
  const needed = route !== undefined && plan.chunks.get(route)?.length ? route : '';
  if (!needed && named.size === 0) return '';
  const request = named.size > 0 ? [needed, nameTables(named)] : [needed];
  return `(${page}=${page}||[]).push(${literal(request)});`;
}

export interface Loader {
  /** The expression for the array in which the files meet. */
  page: string;
  /** The expression for the URL of the plan's folder. It is evaluated when the runtime starts. */
  baseUrl?: string;
  /** The routes that can be reached from here. */
  routes: Route[];
  /** The route to load at once. */
  entry?: string;
  /** Members to add, as `name:code`. The array is `p` in them. */
  members?: string[];
}

/** The loader: an expression that describes the build, and gives the array. */
export function loaderCode(
  plan: Plan,
  { page, baseUrl, routes, entry, members = [] }: Loader,
): string {
  const table = routes
    .map(({ key }) => [key, plan.chunks.get(key)!.map(({ id }) => id)] as const)
    .filter(([, ids]) => ids.length > 0);
  const source = plan.folder ? `baseUrl:${baseUrl}` : `baseUrl:"",load:${embeddedLoadCode(plan)}`;
  const fields = [
    `build:()=>({${literal(plan.build).slice(1, -1)},${source}})`,
    `routes:Object.assign(${literal(Object.fromEntries(table))},p.routes)`,
    ...members,
  ];
  const start = entry === undefined ? '' : `p.push(${literal(entryRequest(plan, entry))}),`;
  return `(p=>(Object.assign(p,{${fields.join()}}),${start}p))(${page})`;
}

/** An output that is not split has no preludes, so its names are here. */
function entryRequest({ usage, catalog, folder }: Plan, entry: string): Request {
  if (entry !== '') return [entry];
  const named = [...usage.files.values()].flatMap((file) => [...file.named]);
  return [entry, nameTables(new Set(folder ? named : [...named, ...allKeys(catalog)]))];
}

/** Every name has its ID, so a namespace has nothing to add. What is left is on the CDN. */
function embeddedLoadCode({ copies }: Plan): string {
  return (
    `(files=>async url=>url in files?JSON.parse(files[url]):url.startsWith("/compiled/")?{}:` +
    `fetch(url,{signal:AbortSignal.timeout(1e4)}).then(r=>r.ok?r.json():Promise.reject(Error(r.status+" "+url))))` +
    `(${literal(Object.fromEntries(copies))})`
  );
}
