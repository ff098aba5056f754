import { basename } from 'node:path';
import { withSharedDialect } from '../../../../core/formats/index.ts';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { type LocalCatalog, readCatalog } from '../local-catalog.ts';
import type { Config, FilesEntry } from '../schema.ts';
import { readAppSettings } from './app-settings.ts';
import { aliasesForBystanders } from './bystanders.ts';
import { detectFiles } from './detect-files.ts';
import { type FileGroup, groupFiles, textsByLocale } from './group-files.ts';
import { keepApart, type KeptApart } from './keep-apart.ts';
import { needsExtensions, needsTextMarkup } from './message-syntax.ts';
import { detectSources } from './source-folders.ts';
import { likelySourceLocale } from './source-locale.ts';

export type WrittenConfig = Omit<Config, 'root' | 'token' | 'fileName'>;

export interface Detected extends Omit<KeptApart, 'entries'> {
  config: WrittenConfig;
  catalog: LocalCatalog;
  usesSvelteI18n: boolean;
}

const NEW_PROJECT_FILES: FilesEntry = { path: 'locales/{locale}.json' };

/** The format that a library reads from JSON. The first that the app depends on counts. */
const LIBRARY_FORMATS: [RegExp, string][] = [
  [/^(i18next-icu|react-intl|(next|use)-intl|svelte-i18n|svelte-intl-precompile)$/, 'json'],
  [/^((react|next)-)?i18next$/, 'i18next'],
  [/^(vue-i18n|@nuxtjs\/i18n)$/, 'vue-i18n'],
];

/** Proposes a config for the project in a folder. What is `given` is taken as it is. */
export async function detectConfig(
  root: string,
  given: Partial<Pick<Config, 'url' | 'project' | 'sourceLocale'>>,
): Promise<Detected> {
  const { name, dependencies, defaultLocale, fallbacks } = await readAppSettings(root);
  const assumed = given.sourceLocale ?? 'en';
  const groups = groupFiles(await detectFiles(root, assumed), assumed);
  const sourceLocale =
    given.sourceLocale ?? (await likelySourceLocale(root, groups[0], defaultLocale));
  settleFormats(groups, dependencies);
  const localeAliases = aliasBesideBase(groups, sourceLocale);
  const { entries, ...apart } = keepApart(groups);
  const usesSvelteI18n = ['svelte-i18n', 'svelte-intl-precompile'].some((library) =>
    dependencies.has(library),
  );
  delete fallbacks?.[sourceLocale];

  const config: WrittenConfig = {
    url: given.url,
    project: given.project ?? slugOf(name ?? basename(root)),
    sourceLocale,
    files: entries.length > 0 ? entries : [NEW_PROJECT_FILES],
    sources: await detectSources(root),
    markup: usesSvelteI18n ? 'text' : undefined,
    fallbacks,
    localeAliases,
  };
  const bystanders = await aliasesForBystanders({ ...config, root });
  if (bystanders) config.localeAliases = { ...localeAliases, ...bystanders };
  const read = () => readCatalog({ ...config, root, extensions: true });
  let catalog = await read();
  if (!config.markup && needsTextMarkup(catalog)) {
    config.markup = 'text';
    catalog = await read();
  }
  if (needsExtensions(catalog)) config.extensions = true;
  return { config, catalog, usesSvelteI18n, ...apart };
}

/** A dialect shows only in some files, and holds for all of them and for those to come. */
function settleFormats(groups: FileGroup[], dependencies: Set<string>): void {
  const [, ofLibrary] =
    LIBRARY_FORMATS.find(([library]) => [...dependencies].some((one) => library.test(one))) ?? [];
  const ofContent = (files: FileGroup['files']) =>
    withSharedDialect(files.map(({ path, content }) => ({ path, content, format: undefined })))[0]
      ?.format;
  const inJson = groups.filter(({ entry }) => /\.jsonc?$/.test(entry.path));
  const shared = ofContent(inJson.flatMap(({ files }) => files));

  for (const { entry, files } of inJson) {
    const isVoerka = files[0]!.format.name === 'voerka';
    entry.format = isVoerka ? 'voerka' : (ofLibrary ?? shared ?? ofContent(files));
  }
  if (ofLibrary === 'json') return;
  for (const group of groups.filter(isPlainYaml)) group.entry.format = ofLibrary;
}

/** A Rails app may have a JavaScript library beside it. Its files start with their locale. */
function isPlainYaml({ files }: FileGroup): boolean {
  return (
    files.length > 0 &&
    files.every(({ format, content, spelling }) => {
      const firstKey = /^["']?([\w-]+)["']?:/m.exec(new TextDecoder().decode(content))?.[1];
      return format.name === 'yaml' && firstKey !== spelling;
    })
  );
}

/** Xcode's `Base` is the source. A folder of the same language beside it is kept as a variant. */
function aliasBesideBase(groups: FileGroup[], sourceLocale: string): Config['localeAliases'] {
  const ownFile = ({ files }: FileGroup) =>
    files.find(({ spelling }) => canonicalLocale(spelling ?? '') === sourceLocale);
  const doubled = groups.find(
    (group) => group.entry.source?.includes('Base.lproj/') && ownFile(group),
  );
  if (!doubled) return undefined;
  for (const group of groups) {
    const spelling = ownFile(group)?.spelling;
    if (spelling) group.entry.source ??= group.entry.path.replace('{locale}', spelling);
  }
  const isFree =
    sourceLocale === 'en' && groups.every((group) => !textsByLocale(group).has('en-US'));
  return { [ownFile(doubled)!.spelling!]: isFree ? 'en-US' : `${sourceLocale}-x-lproj` };
}

function slugOf(name: string): string {
  const plain = name
    .replace(/^@.*\//, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  return (plain.slice(0, 60).match(/[a-z\d]+/g) ?? ['app']).join('-');
}
