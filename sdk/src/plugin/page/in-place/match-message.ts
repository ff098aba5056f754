import {
  type Body,
  type CompiledMessage,
  COUNT,
  ORDINAL,
  type Part,
  PLURAL,
  SELECT,
  TAG,
} from '../../../../../core/wire/compiled-message.ts';
import { bodyOf } from '../../../runtime/render.ts';

/** For each offset that a match can have reached, the most characters that it explains. */
type Progress = Map<number, number>;

const LONGEST_FORMATTED = 60;
const MOST_LETTERS_IN_NUMBER = 4;
const DIGIT = /\p{Nd}/u;
const LETTERS = /\p{L}/gu;
/** Spacing, and markup that the app shows as HTML. */
const INVISIBLE = /\s+|<\/?[a-z][^<>]*>/gi;

export function comparable(text: string): string {
  return text.replace(INVISIBLE, '');
}

/**
 * How much of a `comparable` text is the message's own wording, if the message can render as that
 * text, or as a part of it. Otherwise 0, as for a message that is nothing but a value.
 */
export function matchMessage(
  message: CompiledMessage,
  text: string,
  extent: 'whole' | 'part' = 'whole',
): number {
  const body = bodyOf(message);
  // Rules out nearly every message of a large catalog at little cost.
  const isAbsent = (part: Part) => typeof part === 'string' && !text.includes(comparable(part));
  if (partsOf(body).some(isAbsent)) return 0;

  const start: Progress = new Map([[0, 0]]);
  const reached = advance(body, text, extent === 'part' ? anyValue(text, start) : start);
  return extent === 'part' ? Math.max(0, ...reached.values()) : (reached.get(text.length) ?? 0);
}

function partsOf(body: Body): Part[] {
  return typeof body === 'string' ? [body] : body;
}

function advance(body: Body, text: string, from: Progress): Progress {
  let progress = from;
  for (const part of partsOf(body)) {
    if (progress.size === 0) break;
    progress = step(part, text, progress);
  }
  return progress;
}

function step(part: Part, text: string, from: Progress): Progress {
  if (typeof part === 'string') return wording(comparable(part), text, from);
  if (part === COUNT) return formatted('number', text, from);
  switch (part[1]) {
    case TAG:
      return advance(part[2], text, from);
    case PLURAL:
    case ORDINAL:
    case SELECT:
      return best(Object.values(part[2]).flatMap((branch) => [...advance(branch, text, from)]));
    case 'number':
    case 'date':
    case 'time':
      return formatted(part[1], text, from);
    default:
      return anyValue(text, from);
  }
}

function wording(words: string, text: string, from: Progress): Progress {
  const reached: Progress = new Map();
  for (const [at, score] of from) {
    if (text.startsWith(words, at)) reached.set(at + words.length, score + words.length);
  }
  return reached;
}

/** Counts as one character, so that a message which is only a price can be found. */
function formatted(kind: string, text: string, from: Progress): Progress {
  const reached: [number, number][] = [];
  for (const [at, score] of from) {
    for (let end = at + 1; end <= Math.min(text.length, at + LONGEST_FORMATTED); end++) {
      const value = text.slice(at, end);
      if (kind === 'number' && (value.match(LETTERS)?.length ?? 0) > MOST_LETTERS_IN_NUMBER) break;
      if (DIGIT.test(value)) reached.push([end, score + 1]);
    }
  }
  return best(reached);
}

function anyValue(text: string, from: Progress): Progress {
  const reached: Progress = new Map();
  let score = -1;
  for (let at = 0; at <= text.length; at++) {
    score = Math.max(score, from.get(at) ?? -1);
    if (score >= 0) reached.set(at, score);
  }
  return reached;
}

function best(ways: [number, number][]): Progress {
  return new Map(ways.sort(([, a], [, b]) => a - b));
}
