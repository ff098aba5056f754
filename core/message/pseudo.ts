import { type MessageElement, type MessageSyntax, TYPE } from './ast.ts';
import { longestLength } from './checks/text.ts';
import { locateIfParses } from './parse.ts';
import { printMessage } from './print.ts';
import { splitVerbatim } from './verbatim.ts';
import { allElements } from './walk.ts';

/**
 * `qps` is a private-use language, so no visitor's own locale is ever matched to these, as `en` is
 * to `en-XA` and `ar` to `ar-XB`. The script gives the page its direction.
 */
export const PSEUDO_LOCALES = ['qps-Arab', 'qps-Latn'] as const;
export type PseudoLocale = (typeof PSEUDO_LOCALES)[number];

const WORD = /\p{L}[\p{L}\p{M}]*/gu;
const LETTER = /\p{L}\p{M}*/gu;
const VOWEL = /^[aeiouy]/i;
const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

const RIGHT_TO_LEFT_MARK = '\u200f';
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
const END_OF_OVERRIDE = '\u202c';

export function isPseudoLocale(code: string): code is PseudoLocale {
  return (PSEUDO_LOCALES as readonly string[]).includes(code);
}

/** Short texts grow the most in translation. */
function growthOf(length: number): number {
  if (length <= 10) return 0.8;
  return length <= 30 ? 0.6 : 0.4;
}

/** Repeats vowels, or any letter of a word that has none, so that lines still break at spaces. */
function stretch(word: string, growth: number): string {
  const letters: string[] = word.match(LETTER)!;
  const vowels = [...letters.keys()].filter((index) => VOWEL.test(letters[index]!));
  const places = vowels.length > 0 ? vowels : [...letters.keys()];
  const stretched = [...letters];
  for (let added = 0; added < Math.round(letters.length * growth); added++) {
    const place = places[added % places.length]!;
    stretched[place] += letters[place]!;
  }
  return stretched.join('');
}

function accent(word: string): string {
  return word.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]!);
}

/** The marks make the spaces and punctuation between words run from right to left too. */
function mirror(word: string): string {
  return RIGHT_TO_LEFT_MARK + RIGHT_TO_LEFT_OVERRIDE + word + END_OF_OVERRIDE + RIGHT_TO_LEFT_MARK;
}

function mapChildren(
  element: MessageElement,
  change: (elements: MessageElement[]) => MessageElement[],
): MessageElement {
  if (element.type === TYPE.tag) return { ...element, children: change(element.children) };
  if (element.type !== TYPE.plural && element.type !== TYPE.select) return element;
  const branches = Object.entries(element.options).map(([selector, { value }]) => [
    selector,
    { value: change(value) },
  ]);
  return { ...element, options: Object.fromEntries(branches) };
}

function mapWords(elements: MessageElement[], change: (word: string) => string): MessageElement[] {
  return elements.map((element) => {
    if (element.type !== TYPE.literal) {
      return mapChildren(element, (children) => mapWords(children, change));
    }
    const pieces = splitVerbatim(element.value).map((piece, index) =>
      index % 2 ? piece : piece.replace(WORD, change),
    );
    return { type: TYPE.literal, value: pieces.join('') };
  });
}

function hasWords(elements: MessageElement[]): boolean {
  return allElements(elements)
    .flatMap((element) => (element.type === TYPE.literal ? [splitVerbatim(element.value)] : []))
    .some((pieces) => pieces.some((piece, index) => index % 2 === 0 && /\p{L}/u.test(piece)));
}

/** Inside the forms of a lone plural or select, since most file formats can hold no text around it. */
function inBrackets(elements: MessageElement[]): MessageElement[] {
  const only = elements.length === 1 ? elements[0]! : undefined;
  if (only?.type === TYPE.plural || only?.type === TYPE.select)
    return [mapChildren(only, inBrackets)];
  if (elements.length === 0) return elements;
  return [{ type: TYPE.literal, value: '[' }, ...elements, { type: TYPE.literal, value: ']' }];
}

/** A source text in a pseudo-locale. Only words change, so an address or a bare value stays usable. */
export function pseudoMessage(source: MessageElement[], locale: PseudoLocale): MessageElement[] {
  if (!hasWords(source)) return source;
  if (locale === 'qps-Arab') return mapWords(source, mirror);
  const growth = growthOf(longestLength(source));
  return inBrackets(mapWords(source, (word) => accent(stretch(word, growth))));
}

/** The same for ICU text. One that does not parse stays as it is. */
export function pseudoText(source: string, locale: PseudoLocale, syntax: MessageSyntax): string {
  const ast = locateIfParses(source, syntax);
  return ast ? printMessage(pseudoMessage(ast, locale), syntax) : source;
}
