import { type MessageElement, printMessage, TYPE } from '../../message/index.ts';
import { type FlatElement, literal, tagsAsText } from '../convert/index.ts';
import type { Link, Spelling } from './dialect.ts';

/** How the file, or the source locale's, has written a message so far. */
export interface Habits {
  spellingsOf(placeholder: string): string[] | undefined;
  /** The links to write again wherever their text still stands. */
  links: Link[];
  restored: Set<Link>;
}

/** Spells a sentence that holds no plural or select. */
export function spellSentence(
  sentence: MessageElement[],
  spelling: Spelling,
  habits: Habits,
): string {
  const uses = new Map<string, number>();
  const links = new Set(habits.links);
  const elements = joinLiterals(tagsAsText(sentence));
  const pieces = elements.map((element, index) => {
    if (element.type === TYPE.literal) {
      return spellText(element.value, index === elements.length - 1, { spelling, links, habits });
    }
    const placeholder = printMessage([element]);
    const use = uses.get(placeholder) ?? 0;
    uses.set(placeholder, use + 1);
    const known = habits.spellingsOf(placeholder);
    return known?.[use] ?? known?.at(-1) ?? spelling.value(element);
  });
  return pieces.join('');
}

function spellText(
  text: string,
  isLast: boolean,
  { spelling, links, habits }: { spelling: Spelling; links: Set<Link>; habits: Habits },
): string {
  let spelled = '';
  let rest = text;
  for (const link of links) {
    const start = wordsAt(rest, link.text ?? '');
    if (start === -1) continue;
    spelled += spelling.text(rest.slice(0, start), false);
    rest = rest.slice(start + link.text!.length);
    spelled += spelling.link?.(link, rest) ?? link.spelling;
    links.delete(link);
    habits.restored.add(link);
  }
  return spelled + spelling.text(rest, isLast);
}

/** Finds `words`, unless they are only a part of a longer word. */
function wordsAt(text: string, words: string): number {
  const start = words ? text.indexOf(words) : -1;
  if (start === -1) return -1;
  const end = start + words.length;
  const splitsWord = (at: number) => at > 0 && /^\p{Cased}{2}$/u.test(text.slice(at - 1, at + 1));
  return splitsWord(start) || splitsWord(end) ? -1 : start;
}

function joinLiterals(elements: FlatElement[]): FlatElement[] {
  const joined: FlatElement[] = [];
  for (const element of elements) {
    const last = joined.at(-1);
    if (element.type === TYPE.literal && last?.type === TYPE.literal) {
      joined[joined.length - 1] = literal(last.value + element.value);
    } else {
      joined.push(element);
    }
  }
  return joined;
}
