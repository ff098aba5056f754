import { extensionOf } from './detect.ts';

const underscoreExtensions = ['.po', '.properties', '.arb'];

/** Spells a locale as its neighbours are spelled, else as the platform of that path expects. */
export function spellLike(locale: string, path: string, neighbours: string[]): string {
  if (/(^|\/)values[-/]/.test(path)) return androidSpelling(locale);
  const example = neighbours.find((spelling) => /[-_]/.test(spelling));
  const usesUnderscore = example?.includes('_') ?? underscoreExtensions.includes(extensionOf(path));
  const spelling = usesUnderscore ? locale.replaceAll('-', '_') : locale;
  return example && /^[a-z]+[-_][a-z]+$/.test(example) ? spelling.toLowerCase() : spelling;
}

function androidSpelling(locale: string): string {
  const isPlain = /^[a-z]{2}(-[A-Z]{2})?$/.test(locale);
  return isPlain ? locale.replace('-', '-r') : `b+${locale.replaceAll('-', '+')}`;
}

/** Where a key is in both files of a table, Apple shows the text of the `.stringsdict`. */
export function hidesNamesakes(path: string): boolean {
  return extensionOf(path) === '.stringsdict';
}

interface Convention {
  /** Without the extension. */
  path: string;
  /** The source locale's path, where it has one of its own. */
  source?: string;
  /** What stands for the default namespace. */
  general: string;
}

const conventions: Record<string, Convention> = {
  android: { path: 'values-{locale}/{name}', source: 'values/{name}', general: 'strings' },
  strings: { path: '{locale}.lproj/{name}', general: 'Localizable' },
  xcstrings: { path: '{name}', general: 'Localizable' },
  properties: { path: '{name}_{locale}', source: '{name}', general: 'messages' },
  arb: { path: '{name}_{locale}', general: 'app' },
  xliff: { path: '{name}.{locale}', general: 'messages' },
  voerka: { path: '{name}', general: 'default' },
  csv: { path: '{name}', general: 'translations' },
  xlsx: { path: '{name}', general: 'translations' },
};

/** Where a platform expects such a file, with `{locale}` left open and without the extension. */
export function conventionalPath(
  format: string,
  { namespace, isSource }: { namespace?: string; isSource: boolean },
): string {
  const convention = conventions[format.replace(/-[\d.]+$/, '')];
  if (!convention) return namespace === undefined ? '{locale}' : `{locale}/${namespace}`;
  const name = namespace === undefined || namespace === 'default' ? convention.general : namespace;
  return ((isSource && convention.source) || convention.path).replace('{name}', () => name);
}
