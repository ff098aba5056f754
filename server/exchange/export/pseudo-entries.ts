import type { Entry } from '../../../core/formats/index.ts';
import { type MessageSyntax, type PseudoLocale, pseudoText } from '../../../core/message/index.ts';
import { type EntriesByNamespace, setEntry } from '../catalog-entries.ts';

export function pseudoEntries(
  sources: EntriesByNamespace,
  locale: PseudoLocale,
  syntax: MessageSyntax,
): EntriesByNamespace {
  const entries: EntriesByNamespace = new Map();
  for (const [namespace, byName] of sources) {
    for (const source of byName.values()) {
      const entry: Entry = {
        ...source,
        text: source.text && pseudoText(source.text, locale, syntax),
      };
      setEntry(entries, namespace, entry);
    }
  }
  return entries;
}
