import { type FileProblem, placeFindings } from '../../../core/formats/index.ts';
import {
  type Arguments,
  checkMessage,
  type MessageSyntax,
  parseIfSound,
  suppliedArguments,
} from '../../../core/message/index.ts';
import { entriesOf, type LocalCatalog, type LocalEntry } from './local-catalog.ts';

interface Source {
  source?: string;
  supplied?: Arguments;
}

/** Runs the service's checks on every message. `messages` is how many it checked. */
export function checkCatalog(
  catalog: LocalCatalog,
  checks?: Record<string, boolean>,
): { messages: number; problems: FileProblem[] } {
  const { sourceLocale, syntax = {} } = catalog.context;
  const sourceOf = sourceFinder(sourceLocale, syntax);
  const problems: FileProblem[] = [];
  let messages = 0;

  for (const [locale, namespaces] of catalog.locales) {
    const isSource = locale === sourceLocale;
    for (const [namespace, entries] of namespaces) {
      const sources = entriesOf(catalog, sourceLocale, namespace);
      for (const [key, { entry, file }] of entries) {
        // An empty string in a file means untranslated.
        if (!entry.text) continue;
        messages++;
        const against = isSource ? {} : sourceOf(sources.get(key));
        const found = checkMessage(
          { text: entry.text, locale, isSource, ...against },
          { ...syntax, sourceLocale, checks },
        );
        for (const problem of placeFindings(file.contents, entry, found)) {
          problems.push({ ...problem, key, locale, namespace });
        }
      }
    }
  }
  return { messages, problems };
}

/** Parses each source text once for all locales. A broken one is no measure for the others. */
function sourceFinder(locale: string, syntax: MessageSyntax): (local?: LocalEntry) => Source {
  const known = new Map<string, Source>();
  return (local) => {
    const text = local?.entry.text;
    if (text == null) return {};
    if (!known.has(text)) {
      const isSound = parseIfSound({ text, locale, isSource: true }, syntax) !== undefined;
      const supplied = suppliedArguments({ source: text }, syntax);
      known.set(text, isSound ? { source: text, supplied } : {});
    }
    return known.get(text)!;
  };
}
