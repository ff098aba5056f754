import { loseInto } from '../convert/index.ts';
import type { Entry, FileContext, Loss, Section } from '../format.ts';
import { dataOf } from './read.ts';

const validName = /^[\p{L}_][\p{L}\d_.]*$/u;

/** Gives keys from other formats names that a build accepts, and a context that knows them so. */
export function withResourceNames(
  { entries, locale }: Section,
  context: FileContext,
  losses: Loss[],
): { entries: Entry[]; context: FileContext } {
  const isValid = (entry: Entry) =>
    validName.test(entry.name) ||
    (entry.formatData ?? context.sourceEntry(entry.name)?.formatData)?.android !== undefined;
  // The R class spells a dot as an underscore, so `a.b` and `a_b` would clash.
  const field = (name: string) => name.replaceAll('.', '_');
  const keys = entries.filter((entry) => context.sourceEntry(entry.name));
  const taken = new Set(keys.filter(isValid).map(({ name }) => field(name)));
  const originals = new Map<string, string>();
  const repeats = new Map<string, number>();

  const renamed = entries.map((entry) => {
    if (isValid(entry) || dataOf(entry).resource) return entry;
    const base = entry.name
      .replace(/[^A-Za-z\d_.]+/g, '_')
      .replace(/^(?=[\d.])/, '_')
      .slice(0, 100);
    let name = base;
    while (taken.has(field(name))) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base}_${repeats.get(base)}`;
    }
    taken.add(field(name));
    originals.set(name, entry.name);
    if (entry.text !== null) loseInto(losses, locale, entry.name)('key-name', name);
    return { ...entry, name };
  });
  return {
    // An earlier export's copy of a renamed key gives way to the key itself.
    entries: renamed.filter(
      (entry, index) => entry !== entries[index] || !originals.has(entry.name),
    ),
    context: {
      ...context,
      sourceEntry: (name) => context.sourceEntry(originals.get(name) ?? name),
    },
  };
}
