import { pluralCategory, pluralExamples } from '../../locale/index.ts';
import { type PluralScheme, pluralScheme } from '../convert/index.ts';
import { parseFormula } from './plural-formula.ts';

export interface PluralForms {
  count: number;
  scheme: PluralScheme;
  isPicked(position: number): boolean;
}

/** What gettext uses between `msgid` and `msgid_plural`, and where a header has no formula. */
export const defaultPluralForms = 'nplurals=2; plural=(n != 1);';

const mostForms = 20;
const counts = Array.from({ length: 1001 }, (_, count) => count);

/** A project's files share a few headers, and each is tried on a thousand counts. */
const known = new Map<string, PluralForms | undefined>();

/** Undefined where the header's value is not valid. */
export function readPluralForms(value: string, locale: string): PluralForms | undefined {
  const key = `${locale} ${value.slice(0, 2000)}`;
  if (known.size > 100) known.clear();
  if (!known.has(key)) known.set(key, parsePluralForms(value.slice(0, 2000), locale));
  return known.get(key);
}

function parsePluralForms(value: string, locale: string): PluralForms | undefined {
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(value)?.[1]);
  const formula = parseFormula(/\bplural\s*=([^;]*)/.exec(value)?.[1] ?? '');
  if (!formula || !(count >= 1 && count <= mostForms)) return undefined;
  const pick = (n: number) => (formula(n) < count ? formula(n) : 0);
  const picked = new Set(counts.map(pick));
  return {
    count,
    scheme: pluralScheme(locale, count, pick),
    isPicked: (position) => picked.has(position),
  };
}

const slavicFew = 'n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)';
const usualFormulas = [
  '0',
  'n != 1',
  'n > 1',
  'n%10!=1 || n%100==11',
  `n%10==1 && n%100!=11 ? 0 : ${slavicFew} ? 1 : 2`,
  `n==1 ? 0 : ${slavicFew} ? 1 : 2`,
  'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  'n==1 ? 0 : n==2 ? 1 : 2',
  'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
];

/** A header's value that picks forms as CLDR does for whole numbers. */
export function pluralFormsFor(locale: string): string {
  const categories = pluralExamples(locale)
    .filter(({ numbers }) => counts.includes(numbers[0]!))
    .map(({ category }) => category);
  const positions = counts.map((count) => categories.indexOf(pluralCategory(locale, count)));
  const usual = usualFormulas.find((formula) => {
    const pick = parseFormula(formula)!;
    return positions.every((position, count) => pick(count) === position);
  });
  return `nplurals=${categories.length}; plural=(${usual ?? spelledOut(positions, categories.length)});`;
}

/** Past 100, CLDR's rules look only at the last two digits. */
function spelledOut(positions: number[], formCount: number): string {
  const test = (position: number, first: number, operand: string): string[] => {
    const picks = (count: number) => positions[first + count] === position;
    const byLastDigit = counts
      .slice(0, 10)
      .filter((digit) => picks(20 + digit) && picks(50 + digit));
    const isRegular = (count: number) => byLastDigit.includes(count % 10);
    const hundred = counts.slice(0, 100);
    const exceptions = ranges(
      hundred.filter((count) => isRegular(count) && !picks(count)),
      operand,
    );
    const regular = ranges(byLastDigit, 'n%10').join(' || ');
    const unless = exceptions.length > 0 ? ` && !(${exceptions.join(' || ')})` : '';
    const others = ranges(
      hundred.filter((count) => picks(count) && !isRegular(count)),
      operand,
    );
    return regular ? [`(${regular})${unless}`, ...others] : others;
  };
  const branches = counts.slice(0, formCount - 1).map((position) => {
    const [small, large] = [test(position, 0, 'n%100'), test(position, 100, 'n%100')].map((terms) =>
      terms.join(' || '),
    );
    if (small === large) return `${small} ? ${position}`;
    const condition = large
      ? `(n<100 ? ${small || 0} : ${large})`
      : test(position, 0, 'n')
          .join(' || ')
          .replace(/^.*n%10\b.*$/, 'n<100 && ($&)');
    return `${condition} ? ${position}`;
  });
  return [...branches, formCount - 1].join(' : ');
}

function ranges(numbers: number[], operand: string): string[] {
  return numbers
    .filter((number) => !numbers.includes(number - 1))
    .map((first) => {
      const last = numbers.find((number) => number >= first && !numbers.includes(number + 1))!;
      return first === last
        ? `${operand}==${first}`
        : `${operand}>=${first} && ${operand}<=${last}`;
    });
}
