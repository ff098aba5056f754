import { distance } from 'fastest-levenshtein';
import type { ArgumentKind } from '../argument-kinds.ts';
import type { Span } from '../ast.ts';
import { shorten } from '../problem.ts';

/** How a sentence names an argument or a tag. */
export function placeholder(name: string, kind: ArgumentKind): string {
  return kind === 'tag' ? `<${shorten(name)}>` : `{${shorten(name)}}`;
}

const sortedLetters = (word: string): string => [...word].sort().join('');

/** Two swapped letters are one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The one candidate that `word` is a slip of the keyboard for, if there is exactly one. */
export function likelyMeant(word: string, candidates: readonly string[]): string | undefined {
  if (word.length > 64) return undefined;
  const slips = word.length > 5 ? 2 : word.length > 2 ? 1 : 0;
  for (let allowed = 0; allowed <= slips; allowed++) {
    const near = candidates.filter(
      (candidate) => slipsBetween(word.toLowerCase(), candidate.toLowerCase()) <= allowed,
    );
    if (near.length > 0) return only(near);
  }
  return undefined;
}

export function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The place of a word that a node starts with, such as a branch's selector. */
export function leadingWord(node: { at?: Span }, word: string): Span | undefined {
  return node.at && { start: node.at.start, end: node.at.start + word.length };
}

/** The place of the first `word` in a node, after `skipped` characters. */
export function wordIn(
  text: string,
  node: { at?: Span },
  word: string,
  skipped = 0,
): Span | undefined {
  const start = node.at ? text.indexOf(word, node.at.start + skipped) : -1;
  return start === -1 ? undefined : { start, end: start + word.length };
}
