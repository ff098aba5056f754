import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { extensionOf } from '../../../core/formats/detect.ts';
import { detectPlace, FileError, formats, readFile } from '../../../core/formats/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import { matchPattern } from './file-pattern.ts';
import { DEFAULT_NAMESPACE } from './find-files.ts';
import { readBytes } from './read-bytes.ts';
import type { FilesEntry } from './schema.ts';

/** Folders that hold other people's files, copies of the real ones, or test data. */
const IGNORED_FOLDERS =
  '**/{node_modules,vendor,Pods,dist,build,out,target,coverage,test,tests,__tests__,fixtures}/**';
const TELLING_FOLDER = /locale|i18n|l10n|intl|lang|translation|messages|strings|^\{locale\}/i;

/** Files whose paths differ only in locale and namespace. */
export interface FileGroup {
  entry: FilesEntry;
  /** How many texts each locale has. */
  texts: Map<string, number>;
}

/** Finds the locale files below a folder, likeliest group first. */
export async function detectFiles(root: string, sourceLocale: string): Promise<FileGroup[]> {
  const extensions = new Set(formats.flatMap((format) => format.extensions));
  const paths = await glob(
    [...extensions].map((extension) => `**/*${extension}`),
    { cwd: root, ignore: [IGNORED_FOLDERS], followSymbolicLinks: false },
  );
  const groups = new Map<string, FileGroup>();
  for (const path of paths.sort()) {
    try {
      await addToGroup(groups, { root, path, sourceLocale });
    } catch (error) {
      // Most files of a project are no locale files.
      if (!(error instanceof FileError)) throw error;
    }
  }
  for (const group of groups.values()) addSource(root, group);
  return [...groups.values()]
    .filter(({ entry, texts }) => texts.size > 1 || isTelling(entry, texts.has(sourceLocale)))
    .sort((a, b) => b.texts.size - a.texts.size);
}

/** One locale alone may be chance, as in `users/id.json`. */
function isTelling({ path, source }: FilesEntry, isSourceLocale: boolean): boolean {
  return (
    isSourceLocale || source !== undefined || TELLING_FOLDER.test(path.replace(/\/\{locale\}/, '/'))
  );
}

async function addToGroup(
  groups: Map<string, FileGroup>,
  { root, path, sourceLocale }: { root: string; path: string; sourceLocale: string },
): Promise<void> {
  const plain = formats.find((format) => format.extensions.includes(extensionOf(path)));
  if (!plain) return;
  const { locale, namespace } = detectPlace({ path }, plain, { sourceLocale });
  const holdsMany = plain.holds === 'many-locales';
  const pattern = holdsMany ? path : locale && patternOf(path, locale);
  if (!pattern) return;

  const content = await readBytes(join(root, path), path);
  const { format, sections } = await readFile({ path, content }, { sourceLocale });
  const group: FileGroup = groups.get(pattern) ?? { entry: { path: pattern }, texts: new Map() };
  groups.set(pattern, group);
  if (namespace !== DEFAULT_NAMESPACE && !pattern.includes('{namespace}')) {
    group.entry.namespace = namespace;
  }
  // A dialect shows only in some of its files, and holds for all of them.
  if (format.recognizes) group.entry.format = format.name;
  for (const section of sections) {
    const texts = section.entries.filter(({ text }) => text).length;
    group.texts.set(section.locale, (group.texts.get(section.locale) ?? 0) + texts);
  }
}

/** Below a locale's folder, the rest of the path names the namespace. */
function patternOf(path: string, spelling: string): string | undefined {
  const segments = path.split('/');
  const word = new RegExp(`(?<![a-z\\d])${spelling.replace(/\W/g, '\\$&')}(?![a-z\\d])`, 'i');
  const whole = segments.lastIndexOf(spelling);
  const index = whole >= 0 ? whole : segments.findLastIndex((segment) => word.test(segment));
  if (index < 0 || !canonicalLocale(spelling)) return undefined;

  const head = [...segments.slice(0, index), segments[index]!.replace(word, '{locale}')];
  const rest = segments.slice(index + 1);
  if (whole >= 0 && rest.length > 0) {
    const gettextFolder = rest[0] === 'LC_MESSAGES' ? ['LC_MESSAGES'] : [];
    head.push(...gettextFolder, `{namespace}${path.slice(path.lastIndexOf('.'))}`);
  } else {
    head.push(...rest);
  }
  const pattern = head.join('/');
  return matchPattern(pattern, path).length > 0 ? pattern : undefined;
}

/** `values/strings.xml` beside `values-de/`, or `messages.xlf` beside `messages.de.xlf`. */
function addSource(root: string, { entry }: FileGroup): void {
  const source = entry.path.replace(/[._-]\{locale\}/, '');
  if (source !== entry.path && existsSync(join(root, source))) entry.source = source;
}
