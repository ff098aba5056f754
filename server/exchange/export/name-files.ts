import { posix } from 'node:path';
import {
  conventionalPath,
  detectPlace,
  FileError,
  formatNamed,
  spellLike,
} from '../../../core/formats/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import type { Layout } from '../layouts/layouts.ts';
import type { PlannedFile, Selection } from './plan-files.ts';

export interface FileNames {
  /** Its place in a zip. */
  path: string;
  /** A name without folders that an import reads as the same locale and namespace. */
  download: string;
}

interface SpelledLayout extends Layout {
  spelling: string;
}

/** Names files as they were imported, else like their neighbours, else as the platform does. */
export function fileNamer(selection: Selection): (file: PlannedFile) => FileNames {
  const { sourceLocale, namespaces } = selection;
  const spelled = selection.layouts.flatMap((layout) => withSpelling(layout, sourceLocale) ?? []);
  const isSplit = namespaces.some((namespace) => namespace !== 'default');
  const taken = new Set<string>();

  return (file) => {
    const { format, extension, layout } = file;
    const locale = file.locales[0]!;
    const namespace = file.namespaces.length === 1 && isSplit ? file.namespaces[0] : undefined;
    const isSource = locale === sourceLocale;
    const kin = spelled.filter((other) => other.format === format.name);
    const sibling = kin.find(
      (other) => other.namespace === file.namespaces[0] && other.extension === extension,
    );
    const pattern = sibling
      ? replaceLast(sibling.path, sibling.spelling, '{locale}')
      : conventionalPath(format.name, { namespace, isSource }) + extension;
    const spelling =
      kin.find((other) => other.locale === locale)?.spelling ??
      spellLike(
        locale,
        pattern,
        kin.map((other) => other.spelling),
      );

    const wanted = safePath(layout?.path ?? replaceLast(pattern, '{locale}', spelling));
    let path = wanted;
    for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${copy}/${wanted}`;
    taken.add(path.toLowerCase());

    const name = posix.basename(path);
    const isGeneral = namespace === undefined || namespace === 'default';
    if (format.holds === 'many-locales' || (layout && isGeneral && lastWord(name, spelling) >= 0)) {
      return { path, download: name };
    }
    const stem = isGeneral ? spelling : `${namespace}.${spelling}`;
    return { path, download: stem.replaceAll('/', '-') + extension };
  };
}

function withSpelling(layout: Layout, sourceLocale: string): SpelledLayout | undefined {
  const { path, locale } = layout;
  try {
    const project = { sourceLocale, locales: [locale] };
    const spelling = detectPlace({ path }, formatNamed(layout.format), project).locale;
    if (!spelling || canonicalLocale(spelling) !== locale) return undefined;
    const bare = spelling.replace(/^values-|\.lproj$/, '');
    return lastWord(path, bare) < 0 ? undefined : { ...layout, spelling: bare };
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function lastWord(path: string, word: string): number {
  const pattern = new RegExp(`(?<![a-z])${word.replace(/\W/g, '\\$&')}(?![a-z])`, 'gi');
  return [...path.matchAll(pattern)].at(-1)?.index ?? -1;
}

function replaceLast(path: string, word: string, replacement: string): string {
  const at = lastWord(path, word);
  return at < 0 ? path : path.slice(0, at) + replacement + path.slice(at + word.length);
}

/** Paths come from uploads and namespaces, and must stay inside the folder that a zip is opened in. */
function safePath(path: string): string {
  return path
    .split(/[/\\]/)
    .filter((segment) => !/^\.*$/.test(segment))
    .map((segment) => segment.replace(/[:*?"<>|\p{Cc}]/gu, '_'))
    .join('/');
}
