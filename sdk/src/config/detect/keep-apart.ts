import { extensionOf } from '../../../../core/formats/index.ts';
import { matchPattern } from '../file-pattern.ts';
import { DEFAULT_NAMESPACE } from '../find-files.ts';
import type { FilesEntry } from '../schema.ts';
import type { FileGroup } from './group-files.ts';

export interface KeptApart {
  entries: FilesEntry[];
  /** Those of the entries that got a namespace only to keep their keys apart. */
  renamed: FilesEntry[];
  leftOut: FilesEntry[];
}

/** More entries than this for one pattern would bury the config. */
const MAX_SPELLED_OUT = 5;

/** Two apps of one repository would mix their keys, so a namespace goes to the first group. */
export function keepApart(groups: FileGroup[]): KeptApart {
  const kept: KeptApart = { entries: [], renamed: [], leftOut: [] };
  const owners = new Map<string, string>();

  for (const group of groups) {
    const { entry } = group;
    // The two kinds of file of an Apple table belong together.
    const stem = entry.path.slice(0, -extensionOf(entry.path).length);
    const isTaken = (name: string) => (owners.get(name) ?? stem) !== stem;
    const namespaces = namespacesOf(group);
    const rival = owners.get(namespaces.find(isTaken)!);
    if (rival === undefined) {
      for (const name of namespaces) owners.set(name, stem);
      kept.entries.push(entry);
    } else if (namespaces.length > MAX_SPELLED_OUT) {
      kept.leftOut.push(entry);
    } else {
      const prefix = distinction(stem, rival);
      for (const name of namespaces) {
        const wanted = name === DEFAULT_NAMESPACE ? prefix : `${prefix}/${name}`;
        let namespace = wanted;
        for (let copy = 2; isTaken(namespace); copy++) namespace = `${wanted}-${copy}`;
        owners.set(namespace, stem);
        const fill = (pattern: string) => pattern.replace('{namespace}', () => name);
        const renamed = {
          ...entry,
          path: fill(entry.path),
          source: entry.source && fill(entry.source),
          namespace,
        };
        kept.entries.push(renamed);
        kept.renamed.push(renamed);
      }
    }
  }
  return kept;
}

function namespacesOf({ entry, files }: FileGroup): string[] {
  if (!entry.path.includes('{namespace}')) return [entry.namespace ?? DEFAULT_NAMESPACE];
  const names = files.flatMap(({ path }) => matchPattern(entry.path, path)[0]?.namespace ?? []);
  return [...new Set(names)];
}

/** The first folders or name in a pattern that the other lacks, such as `admin` in `apps/admin/i18n`. */
function distinction(pattern: string, other: string): string {
  const partsOf = (text: string) =>
    text
      .replace(/[._-]?\{\w+\}(\.lproj)?/g, '')
      .split('/')
      .filter(Boolean);
  const shared = new Set(partsOf(other));
  const own = partsOf(pattern).filter(
    (part) => !shared.has(part) && !/^(src|locales?|i18n)$/.test(part),
  );
  return own.slice(0, 2).join('/').replace(/^\.+/, '') || 'other';
}
