import { android } from './android/index.ts';
import { strings, xcstrings } from './apple/index.ts';
import { arb } from './arb/index.ts';
import type { Format } from './format.ts';
import { i18next } from './i18next/index.ts';
import { json } from './json/index.ts';
import { leptos } from './leptos/index.ts';
import { po } from './po/index.ts';
import { FileError, quoted } from './problems.ts';
import { properties } from './properties/index.ts';
import { csv, xlsx } from './sheet/index.ts';
import { voerka } from './voerka/index.ts';
import { vueI18n } from './vue-i18n/index.ts';
import { xliff, xliff1, xliff2 } from './xliff/index.ts';
import { yaml } from './yaml/index.ts';

/** Of the formats with a file's extension, the first that recognizes it wins, else the plain one. */
export const formats: Format[] = [
  json,
  voerka,
  i18next,
  leptos,
  vueI18n,
  yaml,
  arb,
  po,
  xliff,
  xliff1,
  xliff2,
  android,
  strings,
  xcstrings,
  properties,
  csv,
  xlsx,
];

export const formatNames: string[] = formats.map((format) => format.name);

export function formatNamed(name: string): Format {
  const format = formats.find((candidate) => candidate.name === name);
  if (format) return format;
  throw new FileError(
    'unknown-format',
    `There is no format ${quoted(name)}. Use one of: ${formatNames.join(', ')}.`,
  );
}
