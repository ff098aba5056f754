import { createHash } from 'node:crypto';
import { buildId } from '../../../../core/ids/hashes.ts';
import type { BuildRegistration } from '../../../../core/wire/build.ts';
import type { Build } from '../../runtime/chunk-loader.ts';
import { allKeys, type Key } from '../catalog/catalog.ts';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import { withRenderableKeys } from '../catalog/outgrown-keys.ts';
import { markersIn } from '../markers.ts';
import { builtInCopies } from './built-in-copies.ts';
import { findUsage, type OutputFile, type Usage } from './find-usage.ts';
import { type Chunk, groupChunks, type Route, toChunk } from './group-chunks.ts';
import { registrationOf } from './registration.ts';

export type { OutputFile, Route };

/** What a bundler made, in terms that all bundlers share. */
export interface Output {
  files: OutputFile[];
  routes: Route[];
  /** For a server: every message is in the code, so that none is ever missed or waited for. */
  embed: boolean;
}

export interface Plan {
  catalog: BuildCatalog;
  usage: Usage;
  routes: Route[];
  /** By route key. */
  chunks: Map<string, Chunk[]>;
  /** Absent without a service. */
  registration?: BuildRegistration;
  build: Omit<Build, 'baseUrl' | 'load'>;
  /** JSON by its path below `folder`. */
  copies: Map<string, string>;
  /** Its name changes with the copies, so they can be cached for good. Absent when embedded. */
  folder?: string;
}

/** Beyond this the list would be a table that grows with the locales. */
const MOST_LISTED_LOCALES = 16;

/** The one route of an output that is not split. */
export function wholeRoute(files: OutputFile[], label: string): Route {
  return { key: '', label, files: files.map(({ name }) => name), parents: [] };
}

/** A short name for each seed, which changes only if another seed's happens to be the same. */
export function routeKeys(): (seed: string) => string {
  const taken = new Set<string>();
  return (seed) => {
    const hash = createHash('sha256').update(seed).digest('base64url').slice(0, 4);
    let key = hash;
    for (let count = 0; taken.has(key); count++) key = hash + count;
    taken.add(key);
    return key;
  };
}

export function planBuild(loaded: BuildCatalog, { files, routes, embed }: Output): Plan {
  const markers = new Map(
    files.map((file) => [file, markersIn(file.code).map(({ marker }) => marker)]),
  );
  const catalog = withRenderableKeys(loaded, [...markers.values()].flat());
  const usage = findUsage(catalog, markers);
  const chunks = groupChunks(routes, (file) => usage.files.get(file)?.keys ?? []);
  const used = [...new Map([...chunks.values()].flat().map((chunk) => [chunk.id, chunk])).values()];
  const registration = catalog.cdnUrl ? registrationOf(catalog, used, usage) : undefined;

  const carried = [...used];
  if (embed) {
    // Not registered, or no key would ever count as unused.
    const usedKeys = new Set(used.flatMap(({ keys }) => keys));
    const rest = toChunk(
      'the other keys',
      allKeys(catalog).filter((key) => !usedKeys.has(key)),
    );
    if (rest.keys.length > 0) for (const list of [carried, ...chunks.values()]) list.push(rest);
  }
  const hidden = embed ? undefined : new Set<Key>(usage.sites.map(({ key }) => key));
  const copies = builtInCopies(catalog, carried, hidden);

  const { cdnUrl, sourceLocale, locales } = catalog;
  const build: Plan['build'] = {
    id: registration ? buildId(registration) : '',
    cdnUrl,
    sourceLocale,
    locales: embed || locales.length <= MOST_LISTED_LOCALES ? locales : undefined,
    builtIn: registration?.builtInLocales,
  };
  const folder = embed ? undefined : `localoom/${hashOf(copies)}`;
  return { catalog, usage, routes, chunks, registration, build, copies, folder };
}

function hashOf(files: Map<string, string>): string {
  const hash = createHash('sha256');
  for (const path of [...files.keys()].sort()) hash.update(path).update(files.get(path)!);
  return hash.digest('hex').slice(0, 10);
}
