import { canonicalLocale, equivalentLocale, languageOf } from '../../locale/index.ts';
import { type Row, spellingIn } from '../sheet/header.ts';

/** The columns of a glossary, by their index. */
export interface Header {
  row: Row;
  term: number;
  note?: number;
  doNotTranslate?: number;
  /** The same switch, the other way round. */
  translatable?: number;
  locales: { column: number; code: string }[];
  ignored: number[];
}

/** The terms are in a column that is named so, or else in that of the source locale. */
export function asHeader(row: Row, sourceLocale: string): Header | undefined {
  const names = row.cells.map((cell) =>
    cell
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, ' '),
  );
  const find = (pattern: RegExp): number | undefined => {
    const column = names.findIndex((name) => pattern.test(name));
    return column < 0 ? undefined : column;
  };
  const named = find(/^(terms?|source( term| text)?)$/);
  const locales = row.cells.flatMap((cell, column) => {
    const numbersRows = column < (named ?? 1) && /^(id|no)$/.test(names[column]!);
    const spelling = numbersRows ? undefined : spellingIn(cell.trim());
    return spelling ? [{ column, code: canonicalLocale(spelling)! }] : [];
  });
  const sourceCode = equivalentLocale(
    sourceLocale,
    locales.map(({ code }) => code),
  );
  const source = locales.find(({ code }) =>
    sourceCode
      ? code === sourceCode
      : named === undefined && languageOf(code) === languageOf(sourceLocale),
  );
  const term = named ?? source?.column;
  if (term === undefined) return undefined;

  const columns = {
    term,
    note: find(/^(notes?|description|definition|comments?|context)$/),
    doNotTranslate: find(/^(do ?not ?translate|don['’]?t translate|dnt|untranslatable)$/),
    translatable: find(/^translatable$/),
  };
  const isFree = (column: number) => !Object.values(columns).includes(column);
  const targets = locales.filter((locale) => locale !== source && isFree(locale.column));
  const ignored = [...names.keys()].filter(
    (column) =>
      names[column] && isFree(column) && !targets.some((other) => other.column === column),
  );
  return { row, ...columns, locales: targets, ignored };
}
