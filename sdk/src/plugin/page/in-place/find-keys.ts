import type { CompiledMessage } from '../../../../../core/wire/compiled-message.ts';
import { comparable, matchMessage } from './match-message.ts';
import type { ShownText } from './shown-texts.ts';

/** A built page knows most keys only by their compact ID. */
export type KeyReference = { id: string } | { namespace: string; name: string };

export interface LoadedMessage {
  key: KeyReference;
  message: CompiledMessage;
  /** Whether the page is known to have asked for it. */
  isUsed: boolean;
}

export interface Found {
  /** The likeliest first. */
  keys: KeyReference[];
  holder: ShownText['holder'];
}

const MOST_KEYS = 8;
/** Below this share of a text, a message inside it is likely a coincidence. */
const LEAST_SHARE = 0.15;

/**
 * Compares what the page shows with its messages. Marks hidden in the strings would be exact, but
 * they would change what the app computes, sends and hydrates.
 */
export function findKeys(texts: ShownText[], messages: LoadedMessage[]): Found | undefined {
  const keys = new Set<KeyReference>();
  let holder: Found['holder'] | undefined;

  for (const shown of texts) {
    const text = comparable(shown.text);
    let matches = wholeMatches(text, messages);
    // Farther out, a value could stand for a whole section of the page.
    if (shown !== texts[0])
      matches = matches.filter(({ score }) => score >= text.length * LEAST_SHARE);
    for (const { key } of matches) keys.add(key);
    if (matches.length > 0) holder ??= shown.holder;
  }
  if (holder) return { keys: [...keys].slice(0, MOST_KEYS), holder };
  return texts[0] && partOf(texts[0], messages);
}

type Match = LoadedMessage & { score: number };

function matching(text: string, messages: LoadedMessage[], extent: 'whole' | 'part'): Match[] {
  return messages
    .flatMap((loaded) => {
      const score = matchMessage(loaded.message, text, extent);
      return score > 0 ? [{ ...loaded, score }] : [];
    })
    .sort((a, b) => b.score - a.score);
}

/** Several keys may have the same text; those that the page has not asked for then drop out. */
function preferUsed(matches: Match[]): Match[] {
  return matches.some(({ isUsed }) => isUsed) ? matches.filter(({ isUsed }) => isUsed) : matches;
}

function wholeMatches(text: string, messages: LoadedMessage[]): Match[] {
  const matches = matching(text, messages, 'whole');
  return preferUsed(matches.filter(({ score }) => score === matches[0]!.score));
}

/** For a text that the app has joined from several. */
function partOf({ text: shown, holder }: ShownText, messages: LoadedMessage[]): Found | undefined {
  const text = comparable(shown);
  const least = Math.max(2, text.length * LEAST_SHARE);
  const matches = preferUsed(
    matching(text, messages, 'part').filter(({ score }) => score >= least),
  );
  const keys = matches.slice(0, MOST_KEYS).map(({ key }) => key);
  return keys.length > 0 ? { keys, holder } : undefined;
}
