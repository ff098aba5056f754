import { chunkId } from '../../../../core/ids/hashes.ts';
import type { Key } from '../catalog/catalog.ts';

/** Output files that a page loads in one step: an entry or a lazy route, with its static imports. */
export interface Route {
  /** Its name in built code. It stays the same from build to build. */
  key: string;
  /** Its name for people. */
  label: string;
  files: string[];
  /** The keys of the routes that may import it. An entry has none. */
  parents: string[];
}

export interface Chunk {
  id: string;
  label: string;
  /** Sorted by ID. */
  keys: Key[];
}

/** Fewer keys than this compress so badly that a copy in each route is cheaper than a request. */
const FEWEST_SHARED_KEYS = 20;
/** With the route's own chunk, that makes three requests. */
const MOST_SHARED_CHUNKS = 2;

/** What a browser opens to one host over HTTP/1.1. */
const CONNECTIONS = 6;

/** Gives each route its chunks, by the route's key. No route gets a key that its files do not use. */
export function groupChunks(
  routes: Route[],
  keysOf: (file: string) => Iterable<Key>,
): Map<string, Chunk[]> {
  const present = presentFiles(routes);
  const newFiles = new Map(
    routes.map((route) => [
      route,
      route.files.filter((file) => !present.get(route.key)!.has(file)),
    ]),
  );
  const keysIn = (files: Iterable<string>): Set<Key> =>
    new Set([...files].flatMap((file) => [...keysOf(file)]));
  const needs = new Map(
    routes.map((route) => {
      const loaded = keysIn(present.get(route.key)!);
      return [route, new Set([...keysIn(newFiles.get(route)!)].filter((key) => !loaded.has(key)))];
    }),
  );

  const sharedChunks = new Map<Route, Chunk[]>(routes.map((route) => [route, []]));
  for (const { users, files } of sharedFiles(newFiles)) {
    const keys = [...keysIn(files)].filter((key) =>
      users.every((user) => needs.get(user)!.has(key)),
    );
    if (keys.length < FEWEST_SHARED_KEYS) continue;
    const chunk = toChunk(`shared by ${users[0]!.label} and ${users.length - 1} more`, keys);
    for (const user of users) sharedChunks.get(user)!.push(chunk);
  }

  return new Map(
    routes.map((route) => {
      const largestFirst = sharedChunks.get(route)!.sort((a, b) => b.keys.length - a.keys.length);
      const chunks = largestFirst.slice(0, sharedChunkLimit(newFiles.get(route)!.length));
      const own = needs.get(route)!;
      for (const key of chunks.flatMap(({ keys }) => keys)) own.delete(key);
      return [route.key, own.size > 0 ? [toChunk(route.label, own), ...chunks] : chunks];
    }),
  );
}

/** Sharing must not be what pushes a route into a second round of requests. */
function sharedChunkLimit(scripts: number): number {
  const room = CONNECTIONS - scripts - 1;
  return room < 0 ? MOST_SHARED_CHUNKS : Math.min(room, MOST_SHARED_CHUNKS);
}

export function toChunk(label: string, keys: Iterable<Key>): Chunk {
  const sorted = [...keys].sort((a, b) => (a.id < b.id ? -1 : 1));
  return { id: chunkId(sorted.map(({ id }) => id)), label, keys: sorted };
}

/** For each route, the files that are there on every way to it. */
function presentFiles(routes: Route[]): Map<string, Set<string>> {
  const byKey = new Map(routes.map((route) => [route.key, route]));
  const present = new Map<string, Set<string>>();
  for (const { key, parents } of routes) if (parents.length === 0) present.set(key, new Set());

  // The sets only shrink once they exist, so this ends.
  for (let isChanging = true; isChanging;) {
    isChanging = false;
    for (const { key, parents } of routes) {
      const [first, ...others] = parents
        .filter((parent) => present.has(parent))
        .map((parent) => new Set([...present.get(parent)!, ...byKey.get(parent)!.files]));
      if (!first) continue;
      const common = [...first].filter((file) => others.every((other) => other.has(file)));
      if (common.length === present.get(key)?.size) continue;
      present.set(key, new Set(common));
      isChanging = true;
    }
  }
  for (const { key } of routes) if (!present.has(key)) present.set(key, new Set());
  return present;
}

/** The files that several routes load, grouped by those routes. */
function sharedFiles(filesOf: Map<Route, string[]>): { users: Route[]; files: string[] }[] {
  const usersOf = new Map<string, Route[]>();
  for (const [route, files] of filesOf) {
    for (const file of files) (usersOf.get(file) ?? usersOf.set(file, []).get(file)!).push(route);
  }
  const groups = new Map<string, { users: Route[]; files: string[] }>();
  for (const [file, users] of usersOf) {
    if (users.length < 2) continue;
    const signature = users.map(({ key }) => key).join();
    const group = groups.get(signature) ?? { users, files: [] };
    group.files.push(file);
    groups.set(signature, group);
  }
  return [...groups.values()];
}
