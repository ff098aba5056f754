import { canonicalLocale, isKnownLanguage } from '../../locale/index.ts';
import type { FileContext } from '../format.ts';

export interface Row {
  /** The line or row number in the file, from 1. */
  line: number;
  /** May have holes. */
  cells: string[];
}

/** The columns of a table, by their index. */
export interface Header {
  row: Row;
  key: number;
  namespace?: number;
  description?: number;
  locales: { column: number; spelling: string; code: string }[];
  ignored: number[];
}

type Context = Pick<FileContext, 'locale' | 'sourceLocale'>;

/** How far down a header may stand below titles and notes. */
export const headerRows = 50;

/** The better name wins where a table has two, such as `ID` and `Key`. */
const keyNames = [
  /^((translation|message|string|text|resource) ?)?keys?( ?(name|id))?$/,
  /^(identifier|term|msgid|(message|string|text|resource) ?(id|name))$/,
  /^(name|id|code)$/,
];
const descriptionNames = /^(description|context|comments?|notes?)$/;
const sourceNames = /^(source( text| string)?|original|default( ?message)?)$/;
const textNames = /^(translation|target( text)?|value|text|message|string|msgstr)$/;
/** Well-formed locale codes that head other columns far more often. */
const otherWords =
  /^(ok|nr|qa|ui|max|min|len|tag|url|ref|new|old|src|row|num|app|doc|key|sum|qty|sku)$/i;

export function findHeader(rows: Row[], context: Context): Header | undefined {
  const candidates = rows.slice(0, headerRows);
  for (const needsKeyName of [true, false]) {
    for (const row of candidates) {
      const header = asHeader(row, context, needsKeyName);
      if (header) return header;
    }
  }
  return undefined;
}

/** Without a column that is named as the keys', they are in the one before the first locale. */
function asHeader(row: Row, context: Context, needsKeyName: boolean): Header | undefined {
  const names = Array.from(row.cells, (cell = '') =>
    cell
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, ' '),
  );
  const find = (pattern: RegExp) => {
    const column = names.findIndex((name) => pattern.test(name));
    return column < 0 ? undefined : column;
  };
  const named = keyNames.map(find).find((column) => column !== undefined);
  if (needsKeyName && named === undefined) return undefined;
  const spellings = Array.from(row.cells, (cell = '') => spellingIn(cell.trim()));
  const key = named ?? spellings.findIndex((spelling) => spelling !== undefined) - 1;
  if (key < 0) return undefined;

  const header: Header = {
    row,
    key,
    namespace: find(/^namespace$/),
    description: find(descriptionNames),
    locales: [],
    ignored: [],
  };
  for (const [column, name] of names.entries()) {
    if (!name || [key, header.namespace, header.description].includes(column)) continue;
    // Before the keys, these number the rows. They are not Indonesian and Norwegian.
    const numbersRows = column < key && /^(id|no)$/.test(name);
    const spelling = numbersRows ? undefined : spellings[column];
    if (spelling) header.locales.push({ column, spelling, code: canonicalLocale(spelling)! });
    else header.ignored.push(column);
  }
  adoptGeneralColumn(header, names, sourceNames, context.sourceLocale);
  adoptGeneralColumn(header, names, textNames, context.locale);
  return header.locales.length > 0 ? header : undefined;
}

function adoptGeneralColumn(header: Header, names: string[], pattern: RegExp, code?: string): void {
  const column = header.ignored.find((other) => pattern.test(names[other]!));
  if (column === undefined || !code || header.locales.some((other) => other.code === code)) return;
  header.locales.push({ column, spelling: code, code });
  header.ignored = header.ignored.filter((other) => other !== column);
}

/** The locale in a heading such as `de`, `PT_BR`, `German (de)`, `German` or `Deutsch`. */
export function spellingIn(heading: string): string | undefined {
  if (heading === '' || heading.length > 100) return undefined;
  if (isCode(heading)) return heading;
  const [, before = heading, inside = ''] = /^(.*?)\s*[([]([^()[\]]+)[)\]]$/.exec(heading) ?? [];
  const language = languageNamed(before);
  // In "English (UK)" the brackets hold a region, not Ukrainian.
  if (language && /^[A-Z]{2}$/.test(inside) && inside.toLowerCase() !== language) {
    return canonicalLocale(`${language}-${inside}`);
  }
  if (isKnownLanguage(inside) && !otherWords.test(inside)) return inside;
  return isCode(before) ? before : languageNamed(heading);
}

function isCode(text: string): boolean {
  const code = canonicalLocale(text);
  if (!code || otherWords.test(text)) return false;
  return isKnownLanguage(text) || code === text;
}

const regionalLanguages = [
  'pt-BR',
  'pt-PT',
  'zh-Hans',
  'zh-Hant',
  'en-GB',
  'en-US',
  'fr-CA',
  'es-MX',
  'de-CH',
];
let languagesByName: Map<string, string> | undefined;

/** By its English name or its own. */
function languageNamed(name: string): string | undefined {
  if (!/^\p{L}[\p{L}\p{M} ()]+$/u.test(name)) return undefined;
  if (!languagesByName) {
    languagesByName = new Map();
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const pairs = letters.flatMap((first) => letters.map((second) => first + second));
    const codes = pairs.filter((code) => isKnownLanguage(code) && canonicalLocale(code) === code);
    for (const code of [...codes, ...regionalLanguages]) {
      for (const [locale, languageDisplay] of [
        ['en', 'standard'],
        ['en', 'dialect'],
        [code, 'standard'],
      ] as const) {
        const known = new Intl.DisplayNames([locale, 'en'], {
          type: 'language',
          languageDisplay,
        }).of(code);
        if (known && !languagesByName.has(known.toLowerCase()))
          languagesByName.set(known.toLowerCase(), code);
      }
    }
  }
  return languagesByName.get(name.toLowerCase());
}
