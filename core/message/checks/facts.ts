import type { Span } from '../ast.ts';
import { shorten } from '../problem.ts';
import { wordingOf } from '../wording.ts';
import type { Check, ParsedText } from './check.ts';

const address =
  /\b(?:https?:\/\/|www\.)[\w\-.~:/?#@!$&*+,;=%]+|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/gi;

/** Made-up addresses, which a translator may well translate. */
const isExample = /\b(example|domain)\b/i;

const everyWording = ({ ast }: ParsedText): string => wordingOf(ast, { between: '\n' });

function addressesIn(parsed: ParsedText): string[] {
  const found = everyWording(parsed).match(address) ?? [];
  return [...new Set(found.map((text) => text.replace(/[.,;:!?/]{1,9}$/, '')))];
}

function placeOf(text: string, part: string): Span | undefined {
  const start = text.indexOf(part);
  return start < 0 ? undefined : { start, end: start + part.length };
}

const siteOf = (url: string): string =>
  url
    .replace(/^https?:\/\//i, '')
    .split('/', 1)[0]!
    .split('.')
    .slice(-2)
    .join('.');

/** The same site's page in the text's own language, such as `de.shop.test` or `/help.de.html`. */
function isLocalized(own: string, url: string, locale: string): boolean {
  const partsOf = (text: string) => text.toLowerCase().split(/[^a-z]+/);
  const oldParts = new Set(partsOf(url));
  const newParts = partsOf(own).filter((part) => part && !oldParts.has(part));
  return siteOf(own) === siteOf(url) && partsOf(locale).some((part) => newParts.includes(part));
}

export const changedUrl: Check = {
  code: 'changed-url',
  severity: 'warning',
  *find(subject) {
    const original = subject.source();
    if (!original) return;
    const [ours, theirs] = [addressesIn(subject), addressesIn(original)];
    const added = ours.filter((url) => !theirs.includes(url));
    if (theirs.length === 0 && added[0] !== undefined && !isExample.test(added[0])) {
      const message = `The text has the address ${shorten(added[0])}, and the source text has none.`;
      yield { at: placeOf(subject.text, added[0]), message };
    }
    // Some languages join an ending to an address.
    const isKept = (url: string) =>
      ours.some((own) => own.startsWith(url) && /^([-:][a-z]{0,4})?$/.test(own.slice(url.length)));

    for (const url of theirs) {
      if (isKept(url) || isExample.test(url)) continue;
      if (added.slice(0, 10).some((own) => isLocalized(own, url, subject.locale))) continue;
      yield {
        at: added[0] === undefined ? undefined : placeOf(subject.text, added[0]),
        message: `The source text has the address ${shorten(url)}, and this text does not.`,
      };
    }
  },
};

/** Unicode lists each script's digits in a row, from zero to nine. */
function digitValue(digit: string): number {
  const point = digit.codePointAt(0)!;
  let zero = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (point - zero) % 10;
}

const number = /\p{Nd}+(?:[.,:'’٫٬\u00a0\u202f]\p{Nd}+| \p{Nd}{3}(?!\p{Nd}))*/gu;

/** As they are written, by their digits alone: `1,000.5` and `١٬٠٠٠٫٥` are one number. */
function numbersIn(wording: string): Map<string, string> {
  const written = wording.replace(address, ' ').match(number) ?? [];
  const digitsOf = (text: string) =>
    text
      .match(/\p{Nd}/gu)!
      .map(digitValue)
      .join('');
  return new Map(written.map((text) => [digitsOf(text).replace(/^0+\B/, ''), text]));
}

/** A clock time changes with the language's clock, and the 2 of “2FA” is part of a word. */
const notAmounts = /(?<!\d)\d{1,2}(:\d\d)? ?[ap]\.?m\b|\b[a-z]+\d\w*|\b\d(FA|D)\b/gi;

export const changedNumber: Check = {
  code: 'changed-number',
  severity: 'warning',
  *find(subject) {
    const original = subject.source();
    if (!original || !/\p{Nd}/u.test(original.text)) return;
    const ours = numbersIn(everyWording(subject));
    const all = numbersIn(everyWording(original));
    const added = [...ours].find(([digits]) => !all.has(digits))?.[1];
    // The 1 in a plural's branch is the count, which a translation may write as # or as a word.
    const theirs = numbersIn(wordingOf(original.ast).replace(notAmounts, ' '));
    const missing = [...theirs].find(([digits]) => !ours.has(digits))?.[1];
    // A number that is only missing has most often been written out in words.
    if (missing === undefined || added === undefined) return;
    yield {
      at: placeOf(subject.text, added),
      message: `The source text has ${shorten(missing)}, and this text has ${shorten(added)}.`,
    };
  },
};
