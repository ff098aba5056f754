import { addKey, allKeys, type Catalog, findKey, type Key, localKey } from '../catalog/catalog.ts';
import type { Marker } from '../markers.ts';
import { memberNamesIn, stringsIn } from './names-in-code.ts';

export interface OutputFile {
  name: string;
  /** After tree-shaking, with its markers. */
  code: string;
  /** The code of the app's own modules in it. */
  appCode: string;
  /** `appCode` is from before tree-shaking, so a name counts only if `code` has it too. */
  isAppCodeUnshaken?: boolean;
}

export interface FileUsage {
  keys: Set<Key>;
  /** Those of `keys` that the code asks for by name. */
  named: Set<Key>;
}

export interface Usage {
  files: Map<string, FileUsage>;
  /** The calls with a literal key. */
  sites: { marker: Marker; key: Key }[];
  /** The other calls, with the keys that each one brings along. */
  dynamicSites: { marker: Marker; keys: Key[] }[];
  /** The keys that were found as a string or a member name. */
  mentioned: Set<Key>;
  /** The ID to write in place of a literal key; undefined where the name has to stay. */
  idOf(marker: Marker): string | undefined;
}

/** A name that many namespaces have, such as `title`, says little about which one is meant. */
const MOST_NAMESAKES = 2;

export function findUsage(catalog: Catalog, outputs: Map<OutputFile, Marker[]>): Usage {
  const everyKey = allKeys(catalog);
  const namesakes = new Map<string, Key[]>();
  for (const key of everyKey) namesakes.set(key.name, [...(namesakes.get(key.name) ?? []), key]);
  const unknownKey = unknownKeys(everyKey);
  const textless = new Set<Key>();
  const usage: Usage = {
    files: new Map(),
    sites: [],
    dynamicSites: [],
    mentioned: new Set(),
    idOf({ namespaces = [], name }) {
      const key = findKey(catalog, namespaces, name!);
      return key && !textless.has(key) ? key.id : undefined;
    },
  };

  let sortedNames: string[] | undefined;

  function keysMatching({ namespaces, prefix = '', suffix = '' }: Marker): Key[] {
    if (!prefix && !suffix) return [];
    sortedNames ??= [...namesakes.keys()].sort();
    return namesStartingWith(sortedNames, prefix)
      .filter((name) => name.endsWith(suffix))
      .flatMap((name) => namesakes.get(name)!)
      .filter(({ namespace }) => namespaces?.includes(namespace) ?? true);
  }

  /** Gives the keys that the call asks for by name. */
  function note(marker: Marker, file: FileUsage): Key[] {
    const { name, namespaces } = marker;
    if (name === undefined || !namespaces?.length) {
      const keys = name === undefined ? keysMatching(marker) : (namesakes.get(name) ?? []);
      usage.dynamicSites.push({ marker, keys });
      return keys;
    }
    const key = findKey(catalog, namespaces, name) ?? unknownKey(namespaces[0]!, name);
    usage.sites.push({ marker, key });
    file.keys.add(key);
    if (catalog.message(catalog.sourceLocale, key) !== undefined) return [];
    // Its name stays, which is what the page shows until it has a text.
    textless.add(key);
    return [key];
  }

  for (const [{ name }, markers] of outputs) {
    const file: FileUsage = { keys: new Set(), named: new Set() };
    for (const marker of markers) {
      for (const key of note(marker, file)) file.named.add(key);
    }
    usage.files.set(name, file);
  }

  const open = usage.dynamicSites.map(({ marker }) => marker).filter(isOpen);
  const openNamespaces = new Set(
    open.flatMap(({ namespaces }) => namespaces ?? [...catalog.keys.keys()]),
  );

  for (const output of outputs.keys()) {
    const file = usage.files.get(output.name)!;
    const mention = (key: Key): void => {
      file.named.add(key);
      usage.mentioned.add(key);
    };
    for (const keys of keysNamedIn(output, stringsIn, namesakes)) {
      const likely = keys.filter(
        (key) => key.namespace === 'default' || openNamespaces.has(key.namespace),
      );
      (keys.length > MOST_NAMESAKES ? likely : keys).forEach(mention);
    }
    if (open.length > 0) {
      const keys = keysNamedIn(output, memberNamesIn, namesakes).flat();
      keys.filter((key) => openNamespaces.has(key.namespace)).forEach(mention);
    }
    for (const key of file.named) file.keys.add(key);
  }
  return usage;
}

function namesStartingWith(sorted: string[], prefix: string): string[] {
  let start = 0;
  for (let high = sorted.length; start < high;) {
    const middle = (start + high) >> 1;
    if (sorted[middle]! < prefix) start = middle + 1;
    else high = middle;
  }
  let end = start;
  while (sorted[end]?.startsWith(prefix)) end++;
  return sorted.slice(start, end);
}

/** Whether the call may ask for any name at all. */
export function isOpen({ name, prefix, suffix }: Marker): boolean {
  return name === undefined && !prefix && !suffix;
}

function keysNamedIn(
  { code, appCode, isAppCodeUnshaken }: OutputFile,
  namesIn: (code: string) => Set<string>,
  namesakes: Map<string, Key[]>,
): Key[][] {
  const names = [...namesIn(appCode)].filter((name) => namesakes.has(name));
  const shaken = isAppCodeUnshaken && names.length > 0 ? namesIn(code) : undefined;
  return names.filter((name) => shaken?.has(name) ?? true).map((name) => namesakes.get(name)!);
}

/** Gives one key for each name that only the code has. */
function unknownKeys(known: Key[]): (namespace: string, name: string) => Key {
  const taken = new Set(known.map(({ id }) => id));
  const keys: Catalog['keys'] = new Map();
  return (namespace, name) => {
    const key =
      findKey({ keys }, [namespace], name) ?? localKey({ namespace, name, origin: 'code' }, taken);
    addKey(keys, key);
    return key;
  };
}
