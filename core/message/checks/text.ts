import { TYPE, type MessageElement } from '../ast.ts';
import type { Check } from './check.ts';

/** `Hallo {name}}` parses, and shows a brace. */
export const strayBrace: Check = {
  code: 'stray-brace',
  severity: 'warning',
  *find({ text, ast, source }) {
    const showsBrace = (element: MessageElement) =>
      element.type === TYPE.literal && element.value.includes('}');
    if (!ast.some(showsBrace) || source()?.ast.some(showsBrace)) return;

    for (const { at } of ast.filter(showsBrace)) {
      if (!at || /'[{}<>]/.test(text.slice(at.start, at.end))) continue;
      const start = text.indexOf('}', at.start);

      yield {
        at: { start, end: start + 1 },
        message: 'This } closes nothing, so it is shown as text.',
        fix: { label: 'Remove it', insert: '' },
      };
    }
  },
};

let segmenter: Intl.Segmenter | undefined;

function countCharacters(text: string): number {
  const characters = (segmenter ??= new Intl.Segmenter('en'));
  // Segmenting takes time in the square of a text's length, so a long one goes in pieces.
  const pieces = text.match(/.{1,200}(?:\s|$)|.{1,200}/gsu) ?? [];
  return pieces.reduce((count, piece) => count + [...characters.segment(piece)].length, 0);
}

/** The characters of the longest wording, not counting what the app fills in. */
export function longestLength(elements: MessageElement[]): number {
  let length = 0;
  for (const element of elements) {
    if (element.type === TYPE.literal) length += countCharacters(element.value);
    if (element.type === TYPE.tag) length += longestLength(element.children);
    if (element.type === TYPE.plural || element.type === TYPE.select) {
      length += Math.max(
        ...Object.values(element.options).map(({ value }) => longestLength(value)),
      );
    }
  }
  return length;
}

export const overMaxLength: Check = {
  code: 'over-max-length',
  severity: 'warning',
  *find({ text, ast, maxLength }) {
    if (!maxLength || text.length <= maxLength) return;
    const length = longestLength(ast);
    if (length > maxLength) {
      yield { message: `The text has ${length} characters, and there is room for ${maxLength}.` };
    }
  },
};
