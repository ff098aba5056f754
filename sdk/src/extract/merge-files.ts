import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Entry, type FileProblem, quoted, writeChecked } from '../../../core/formats/index.ts';
import {
  type Config,
  entriesOf,
  entryFor,
  formatOf,
  type LoadedFile,
  type LocalCatalog,
  type LocalFile,
  newFile,
} from '../config/index.ts';
import type { ExtractedKey } from './collect-keys.ts';

export type Structure = 'flat' | 'nested';

export interface MergedFile {
  path: string;
  created: boolean;
  added: number;
  changed: number;
  content: Uint8Array;
}

type SourceFile = LocalFile & Partial<LoadedFile>;

/** The file that holds a namespace's source texts, or would. */
export function sourceFileOf(
  config: Config,
  { files }: LocalCatalog,
  namespace: string,
): SourceFile | undefined {
  const locale = config.sourceLocale;
  const holder = files.find(({ contents }) =>
    contents.sections.some(
      (one) => one.locale === locale && one.namespace === namespace && !one.repeatsSource,
    ),
  );
  const entry = entryFor(config, { namespace });
  if (holder || !entry) return holder;

  const siblings = files.filter((file) => file.entry === entry);
  const file = newFile(config, { entry, siblings }, { locale, namespace });
  const isFree = file && !existsSync(resolve(config.root, file.path));
  return isFree ? file : siblings.find(({ path }) => path === file?.path);
}

/** A new file takes after the other files of its entry. */
export function formatNameOf(catalog: LocalCatalog, file: SourceFile): string {
  const example = file.contents ?? modelOf(catalog, file)?.contents;
  return (example?.format ?? formatOf(file.entry)).name;
}

function modelOf({ files }: LocalCatalog, file: LocalFile): LoadedFile | undefined {
  return files.find(({ entry }) => entry === file.entry);
}

/** The source locale's files with these keys in them. Nothing is written here. */
export async function mergeIntoFiles(
  { config, catalog, structure }: { config: Config; catalog: LocalCatalog; structure?: Structure },
  keys: ExtractedKey[],
): Promise<{ files: MergedFile[]; problems: FileProblem[] }> {
  const problems: FileProblem[] = [];
  const byPath = new Map<string, { file: SourceFile; keys: ExtractedKey[] }>();
  for (const key of keys) {
    const { namespace, name, locations } = key;
    const holder = entriesOf(catalog, config.sourceLocale, namespace).get(name)?.file;
    const isSourceFile = holder?.locale === config.sourceLocale;
    const file = isSourceFile ? holder : sourceFileOf(config, catalog, namespace);
    if (file) {
      const target = byPath.get(file.path) ?? { file, keys: [] };
      byPath.set(file.path, target);
      target.keys.push(key);
    } else {
      const message = `No entry of "files" gives a path for the namespace ${quoted(namespace)}.`;
      problems.push({
        code: 'no-file',
        severity: 'error',
        message,
        ...locations[0],
        key: name,
        namespace,
      });
    }
  }

  const files: MergedFile[] = [];
  for (const target of byPath.values()) {
    const { losses, ...merged } = await mergeFile(catalog, target, structure);
    problems.push(...losses);
    if (merged.added + merged.changed > 0) files.push(merged);
  }
  return { files, problems };
}

async function mergeFile(
  catalog: LocalCatalog,
  { file, keys }: { file: SourceFile; keys: ExtractedKey[] },
  structure?: Structure,
): Promise<MergedFile & { losses: FileProblem[] }> {
  const { path, content: layout } = file;
  const locale = catalog.context.sourceLocale;
  const sections = (file.contents?.sections ?? [])
    .filter(({ repeatsSource }) => !repeatsSource)
    .map(({ locale, namespace, entries }) => ({ locale, namespace, entries: entries as Entry[] }));

  for (const namespace of new Set(keys.map((key) => key.namespace))) {
    let section = sections.find((one) => one.locale === locale && one.namespace === namespace);
    if (!section) sections.push((section = { locale, namespace, entries: [] }));
    const ownKeys = keys.filter((key) => key.namespace === namespace);
    section.entries = withKeys(section.entries, ownKeys);
  }
  const format = formatNameOf(catalog, file);
  const model = layout ? undefined : modelOf(catalog, file)?.content;
  const output = { path, format, sections, layout, model, structure, inPlace: true };
  const { content, losses, readBack } = await writeChecked(output, catalog.context);

  const written = keys.filter(({ namespace, name }) => readBack({ locale, namespace }, name)?.text);
  const changed = written.filter(
    ({ namespace, name }) => entriesOf(catalog, locale, namespace).get(name)?.entry.text,
  ).length;
  const names = new Set(keys.map(({ name }) => name));
  return {
    path,
    created: !layout,
    added: written.length - changed,
    changed,
    content,
    losses: losses
      .filter(({ key }) => key === undefined || names.has(key))
      .map((loss) => ({ ...loss, severity: 'warning', file: path })),
  };
}

/** A sorted file stays sorted, and any other gets its new keys at the end. */
function withKeys(old: Entry[], keys: ExtractedKey[]): Entry[] {
  const merged = new Map(old.map((entry) => [entry.name, entry]));
  for (const { name, source, description } of keys) {
    const earlier = merged.get(name);
    merged.set(name, {
      ...earlier,
      ...source,
      name,
      description: description ?? earlier?.description,
    });
  }
  const order = ORDERS.find((compare) =>
    old.every((entry, index) => index === 0 || compare(old[index - 1]!.name, entry.name) <= 0),
  );
  const entries = [...merged.values()];
  return order ? entries.sort((a, b) => order(a.name, b.name)) : entries;
}

const ORDERS: ((a: string, b: string) => number)[] = [
  (a, b) => Number(a > b) - Number(a < b),
  new Intl.Collator('en').compare,
];
