import { posix } from 'node:path';
import { extensionOf } from '../../../../core/formats/index.ts';
import { matchPattern } from '../file-pattern.ts';
import { DEFAULT_NAMESPACE } from '../find-files.ts';
import type { FilesEntry } from '../schema.ts';
import type { FoundFile } from './detect-files.ts';

/** Files whose paths differ only in locale and namespace. */
export interface FileGroup {
  entry: FilesEntry;
  files: FoundFile[];
}

const TELLING_FOLDER = /locale|i18n|l10n|intl|lang|translation|messages|strings|^\{locale\}/i;

/** Where the translations of a source file would go that has none yet. */
const SIBLING_PATTERNS: [RegExp, string][] = [
  // Android's other resource files hold constants far more often than texts.
  [/(^|\/)values(?=\/(?!donottranslate)[^/]*(strings|plurals)[^/]*\.xml$)/, '$1values-{locale}'],
  [/Base(?=\.lproj\/)/, '{locale}'],
  [/[^/]+\.pot$/, '{locale}.po'],
  [/(?=\.(xlf2?|xliff)$)/, '.{locale}'],
  [/(?<=(messages|strings|bundle))(?=\.properties$)/i, '_{locale}'],
];

/** The likeliest group comes first. */
export function groupFiles(files: FoundFile[], sourceLocale: string): FileGroup[] {
  const groups = new Map<string, FileGroup>();
  const sources: FoundFile[] = [];
  for (const file of files) {
    const path = patternOf(file, sourceLocale);
    if (path === undefined) {
      sources.push(file);
      continue;
    }
    const group = groups.get(path) ?? { entry: entryOf(path, file), files: [] };
    groups.set(path, group);
    group.files.push(file);
  }
  for (const source of sources) {
    const group = groupOfSource(source, [...groups.values()], sources) ?? groupOfItsOwn(source);
    if (!group) continue;
    groups.set(group.entry.path, group);
    group.entry.source = group.entry.path.includes('{namespace}')
      ? source.path.replace(/[^/]+(?=\.\w+$)/, '{namespace}')
      : source.path;
    group.files.unshift(source);
  }
  const isPlain = ({ entry }: FileGroup) => Number(entry.namespace === undefined);
  return [...groups.values()]
    .filter((group) => isTelling(group, sourceLocale))
    .sort((a, b) => textsByLocale(b).size - textsByLocale(a).size || isPlain(b) - isPlain(a));
}

export function textsByLocale({ files }: FileGroup): Map<string, number> {
  const texts = new Map<string, number>();
  for (const { locale, entries } of files.flatMap(({ sections }) => sections)) {
    texts.set(locale, (texts.get(locale) ?? 0) + entries.filter(({ text }) => text).length);
  }
  return texts;
}

/** One locale alone may be chance, as in `users/id.json`. */
function isTelling(group: FileGroup, sourceLocale: string): boolean {
  const { path, source } = group.entry;
  const texts = textsByLocale(group);
  const isInTellingFolder = TELLING_FOLDER.test(path.replace(/\/\{locale\}/, '/'));
  if (Math.max(...texts.values()) <= 0)
    return isInTellingFolder && !/\.(xml|csv|tsv|xlsx)$/.test(path);
  return texts.size > 1 || texts.has(sourceLocale) || source !== undefined || isInTellingFolder;
}

function entryOf(path: string, { namespace }: FoundFile): FilesEntry {
  const isNamed = namespace !== DEFAULT_NAMESPACE && !path.includes('{namespace}');
  return isNamed ? { path, namespace } : { path };
}

/** Undefined for a file of the source locale whose path does not name it. */
function patternOf(file: FoundFile, sourceLocale: string): string | undefined {
  const { path, spelling, format, sections } = file;
  if (format.name === 'voerka') return path.replace(/[^/]+$/, '{namespace}.json');
  if (format.holds === 'many-locales') return path;
  if (spelling !== undefined) return withPlaceholders(file, spelling) ?? path;
  const source = file.declaredSource ?? sourceLocale;
  return sections.every(({ locale }) => locale === source) ? undefined : path;
}

/** Below a locale's folder, the rest of the path names the namespace. */
function withPlaceholders({ path, namespace }: FoundFile, spelling: string): string | undefined {
  const segments = path.split('/');
  const word = new RegExp(`(?<![a-z\\d])${spelling.replace(/\W/g, '\\$&')}(?![a-z\\d])`, 'i');
  const whole = segments.lastIndexOf(spelling);
  const index = whole >= 0 ? whole : segments.findLastIndex((segment) => word.test(segment));
  if (index < 0) return undefined;

  const head = [...segments.slice(0, index), segments[index]!.replace(word, '{locale}')];
  const rest = segments.slice(index + 1);
  const namesNamespace = namespace !== DEFAULT_NAMESPACE || /^default\./.test(rest.at(-1) ?? '');
  if (whole >= 0 && rest.length > 0 && namesNamespace) {
    const gettextFolder = rest[0] === 'LC_MESSAGES' ? ['LC_MESSAGES'] : [];
    head.push(...gettextFolder, `{namespace}${path.slice(path.lastIndexOf('.'))}`);
  } else {
    head.push(...rest);
  }
  const pattern = head.join('/');
  return matchPattern(pattern, path).length > 0 ? pattern : undefined;
}

/** `values/strings.xml` beside `values-de/`, `messages.xlf` beside `messages.de.xlf`, or a template. */
function groupOfSource(
  source: FoundFile,
  groups: FileGroup[],
  sources: FoundFile[],
): FileGroup | undefined {
  const byName = groups.find(({ entry: { path } }) =>
    [path.replace(/[._-]\{locale\}/, ''), path.replace('{locale}', 'Base')].includes(source.path),
  );
  if (byName || source.format.holds !== 'source-and-target') return byName;

  // A template lies beside its translations, above them, or in a folder such as `templates`.
  const { dir, name } = posix.parse(source.path);
  const near = groups.filter(({ entry, files }) => {
    const folder = posix.dirname(`${entry.path.split('{')[0]}x`);
    const isNear = `${dir || '.'}/`.startsWith(`${folder}/`) || folder === '.';
    return isNear && files[0]!.format === source.format;
  });
  const ofItsName = ({ files }: FileGroup) =>
    files.some(({ path }) => posix.parse(path).name === name);
  const isOnlyOne = sources.every(
    (other) => other === source || extensionOf(other.path) !== extensionOf(source.path),
  );
  const isFree = ({ entry }: FileGroup) => !entry.source && !entry.path.includes('{namespace}');
  return near.find(ofItsName) ?? (isOnlyOne ? near.find(isFree) : undefined);
}

function groupOfItsOwn(source: FoundFile): FileGroup | undefined {
  const rule = SIBLING_PATTERNS.find(([pattern]) => pattern.test(source.path));
  return rule && { entry: entryOf(source.path.replace(...rule), source), files: [] };
}
