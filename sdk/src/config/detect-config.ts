import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { formatNames } from '../../../core/formats/index.ts';
import { parseIfSound } from '../../../core/message/index.ts';
import { detectFiles, type FileGroup } from './detect-files.ts';
import { type LocalCatalog, readCatalog } from './local-catalog.ts';
import type { Config, FilesEntry } from './schema.ts';

export type WrittenConfig = Omit<Config, 'root' | 'token'>;

export interface Detected {
  config: WrittenConfig;
  catalog: LocalCatalog;
  /** Locale files that would share a namespace with those of the config. */
  leftOut: FilesEntry[];
}

const NEW_PROJECT_FILES: FilesEntry = { path: 'locales/{locale}.json' };
const SOURCE_FOLDERS = ['src', 'app', 'pages', 'components', 'lib'];

/** Proposes a config for the project in a folder. What is `given` is taken as it is. */
export async function detectConfig(
  root: string,
  given: Partial<Pick<Config, 'url' | 'project' | 'sourceLocale'>>,
): Promise<Detected> {
  const { name, dependencies } = await readPackage(root);
  const groups = await detectFiles(root, given.sourceLocale ?? 'en');
  const { chosen, leftOut } = withoutClashes(groups.map(({ entry }) => entry));
  const dialect = dialectOf(dependencies);
  const sources = SOURCE_FOLDERS.filter((folder) => existsSync(join(root, folder)));
  const treatsTagsAsText = ['svelte-i18n', 'svelte-intl-precompile'].some((library) =>
    dependencies.has(library),
  );
  const config: WrittenConfig = {
    url: given.url,
    project: given.project ?? slugOf(name ?? basename(root)),
    sourceLocale: given.sourceLocale ?? likelySourceLocale(groups[0]),
    files: (chosen.length > 0 ? chosen : [NEW_PROJECT_FILES]).map((entry) =>
      dialect && entry.path.endsWith('.json') ? { ...entry, format: dialect } : entry,
    ),
    sources: (sources.length > 0 ? sources : ['src']).map(
      (folder) => `${folder}/**/*.{js,jsx,ts,tsx,svelte}`,
    ),
    markup: treatsTagsAsText ? 'text' : undefined,
  };
  const catalog = await readCatalog({ ...config, root });
  if (needsExtensions(catalog)) config.extensions = true;
  return { config, catalog, leftOut };
}

async function readPackage(root: string): Promise<{ name?: string; dependencies: Set<string> }> {
  const manifest =
    parse(await readFile(join(root, 'package.json'), 'utf8').catch(() => '{}')) ?? {};
  return {
    name: typeof manifest.name === 'string' ? manifest.name : undefined,
    dependencies: new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })),
  };
}

/** Two apps of one repository would mix their keys, so a namespace goes to the first group. */
function withoutClashes(entries: FilesEntry[]): Record<'chosen' | 'leftOut', FilesEntry[]> {
  const byNamespace = new Map<string | undefined, FilesEntry>();
  for (const entry of entries) {
    const namespace = entry.path.includes('{namespace}') ? '{namespace}' : entry.namespace;
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, entry);
  }
  const chosen = [...byNamespace.values()];
  return { chosen, leftOut: entries.filter((entry) => !chosen.includes(entry)) };
}

function dialectOf(dependencies: Set<string>): string | undefined {
  if (dependencies.has('i18next-icu')) return 'json';
  return ['i18next', 'vue-i18n'].find(
    (library) => dependencies.has(library) && formatNames.includes(library),
  );
}

/** English where there is any, else the locale with the most texts. */
function likelySourceLocale(group: FileGroup | undefined): string {
  if (!group || group.entry.source !== undefined || group.texts.has('en')) return 'en';
  const bySize = [...group.texts].sort(([, a], [, b]) => b - a).map(([locale]) => locale);
  return bySize.find((locale) => locale.startsWith('en-')) ?? bySize[0] ?? 'en';
}

function slugOf(name: string): string {
  const plain = name
    .replace(/^@.*\//, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  return (plain.slice(0, 60).match(/[a-z\d]+/g) ?? ['app']).join('-');
}

/** Whether a source text is sound only with formatter pipes or tag attributes. */
function needsExtensions({ locales, context }: LocalCatalog): boolean {
  const { sourceLocale: locale, syntax } = context;
  const isSound = (text: string, extensions: boolean) =>
    parseIfSound({ text, locale, isSource: true }, { ...syntax, extensions }) !== undefined;
  return [...(locales.get(locale)?.values() ?? [])]
    .flatMap((entries) => [...entries.values()])
    .some(({ entry: { text } }) => text && !isSound(text, false) && isSound(text, true));
}
