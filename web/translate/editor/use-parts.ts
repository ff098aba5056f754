import { useState } from 'react';
import {
  openMessage,
  printParts,
  withTypedChips,
  type MessageParts,
  type Part,
  type PartsContext,
  type PrintedParts,
} from '../../../core/message/parts/index.ts';

export interface Parts {
  /** Undefined for a text that can be edited as ICU only. */
  parts: MessageParts | undefined;
  /** Empty while the text is spelled otherwise than its parts would be. */
  spans: PrintedParts['spans'];
  setRoot: (root: Part) => void;
}

interface Held {
  text: string;
  source: PartsContext['source'];
  parts: MessageParts | undefined;
  /** The text as it was opened, and as its parts spell it. */
  opened: { text: string; printed: string | undefined };
}

function open(text: string, context: PartsContext): Held {
  const parts = openMessage(text, context);
  const opened = { text, printed: parts && printParts(parts, context).text };
  return { text, source: context.source, parts, opened };
}

/**
 * The inputs of a text. They are kept while the translator types, since half-written ones may not
 * parse, and are read anew when the text comes from elsewhere. Unchanged inputs keep its spelling.
 */
export function useParts(
  text: string,
  setText: (text: string) => void,
  context: PartsContext,
): Parts {
  const [held, setHeld] = useState(() => open(text, context));
  if (held.text !== text || held.source !== context.source) setHeld(open(text, context));
  const { parts, opened } = held;
  const printed = parts && printParts(parts, context);

  return {
    parts,
    spans: printed?.text === text ? printed.spans : new Map(),
    setRoot(root) {
      const known = { chips: parts?.chips ?? [], root };
      const changed = context.isSource ? withTypedChips(known, context) : known;
      const spelled = printParts(changed, context).text;
      const next = spelled === opened.printed ? opened.text : spelled;
      setHeld({ ...held, text: next, parts: changed });
      setText(next);
    },
  };
}
