import {
  extensionOf,
  type FileProblem,
  hidesNamesakes,
  quoted,
  type ReadEntry,
} from '../../../core/formats/index.ts';
import { refusal } from '../refusal.ts';
import type { ImportedSection } from './read-files.ts';

/**
 * Refuses files that would be merged by accident, and leaves one entry for each key and locale.
 * Gives warnings for what merely looks like an accident.
 */
export function settleOverlaps(sections: ImportedSection[]): FileProblem[] {
  const byPlace = new Map<string, ImportedSection[]>();
  const byLocale = new Map<string, ImportedSection>();
  const warnings = new Map<string, FileProblem>();

  for (const section of sections.filter(({ repeatsSource }) => !repeatsSource)) {
    const place = `${section.locale} ${section.namespace}`;
    const group = byPlace.get(place) ?? [];
    group.push(section);
    byPlace.set(place, group);

    const first = byLocale.get(section.locale) ?? section;
    byLocale.set(section.locale, first);
    if (first.spelling !== section.spelling) {
      warnings.set(section.spelling, { ...twoSpellings(first, section), severity: 'warning' });
    }
  }

  const [first, ...others] = [...byPlace.values()].flatMap((group) =>
    group.length > 1 ? [...clashes(group)] : [],
  );
  if (first) throw refusal(first, others);
  return [...warnings.values()];
}

/**
 * Refuses a file whose content names another locale than its path, where an earlier part of the
 * import has held that locale and namespace. `earlier` has those parts' paths, and gains these.
 */
export function refuseRepeats(sections: ImportedSection[], earlier: Map<string, string>): void {
  const own = sections.filter(({ repeatsSource }) => !repeatsSource);
  for (const { locale, namespace, file } of own) {
    const other = earlier.get(`${locale} ${namespace}`);
    if (other === undefined) continue;
    const message = `${other} also holds the locale ${locale} and the namespace ${quoted(namespace)}. Set "locale" or "namespace" for each file.`;
    throw refusal({ code: 'ambiguous-namespace', severity: 'error', message, file: file.path });
  }
  for (const { locale, namespace, file } of own) earlier.set(`${locale} ${namespace}`, file.path);
}

function* clashes(group: ImportedSection[]): Generator<FileProblem> {
  const first = group[0]!;
  const seen = new Map<string, { entry: ReadEntry; path: string }>();
  const outranks = (section: ImportedSection) => Number(hidesNamesakes(section.file.path));
  for (const section of group.toSorted((a, b) => outranks(b) - outranks(a))) {
    const { path, input } = section.file;
    const mergesOnPurpose =
      section.file === first.file ||
      input.namespace !== undefined ||
      extensionOf(path) !== extensionOf(first.file.path);
    if (section.spelling !== first.spelling) {
      yield twoSpellings(first, section);
    } else if (!mergesOnPurpose) {
      const what = `the locale ${section.locale} and the namespace ${quoted(section.namespace)}`;
      const message = `${first.file.path} also holds ${what}. Set "namespace" for each file.`;
      yield { code: 'ambiguous-namespace', severity: 'error', message, file: path };
    } else {
      for (const entry of section.entries) {
        const other = seen.get(entry.name);
        if (!other) seen.set(entry.name, { entry, path });
        else if (
          other.entry.text !== entry.text &&
          hidesNamesakes(other.path) === hidesNamesakes(path)
        )
          yield duplicate(entry, path, other);
      }
      section.entries = section.entries.filter((entry) => seen.get(entry.name)?.entry === entry);
    }
  }
}

function twoSpellings(first: ImportedSection, second: ImportedSection): FileProblem {
  const spellings = `${quoted(second.spelling)} here and ${quoted(first.spelling)} in ${first.file.path}`;
  return {
    code: 'duplicate-locale',
    severity: 'error',
    message: `${spellings} are both the locale ${second.locale}. Keep one spelling, or set "locale" for one of the files.`,
    file: second.file.path,
    locale: second.locale,
  };
}

function duplicate(
  { name, line, column }: ReadEntry,
  file: string,
  other: { entry: ReadEntry; path: string },
): FileProblem {
  const message = `The duplicate key ${quoted(name)} is also at ${other.path}:${other.entry.line}, with another text.`;
  return { code: 'duplicate-key', severity: 'error', message, file, key: name, line, column };
}
