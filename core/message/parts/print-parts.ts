import type { MessageSyntax, Span } from '../ast.ts';
import { escapeText } from '../print.ts';
import { readSentence } from './chips.ts';
import {
  chipsFor,
  isBlank,
  isBlankForm,
  type Choice,
  type MessageParts,
  type Part,
  type Sentence,
} from './parts.ts';

export interface PrintedParts {
  text: string;
  /** Where each sentence stands in the text. A form that was left out has no place. */
  spans: Map<Sentence, Span>;
}

/** The ICU text of a message's parts; the empty string while all of them are blank. */
export function printParts({ root, chips }: MessageParts, syntax: MessageSyntax): PrintedParts {
  const spans = new Map<Sentence, Span>();
  let text = '';

  function printPart(part: Part): void {
    if (part.kind === 'choice') printChoice(part);
    else printSentence(part);
  }

  function printChoice({ name, type, offset, forms }: Choice): void {
    text += `{${name}, ${type},${offset ? ` offset:${offset}` : ''}`;
    for (const form of forms) {
      if (form.selector !== 'other' && isBlankForm(form)) continue;
      text += ` ${form.selector} {`;
      printPart(form.part);
      text += '}';
    }
    text += '}';
  }

  function printSentence(sentence: Sentence): void {
    const start = text.length;
    const pieces = readSentence(sentence.text, chipsFor(sentence, chips));
    let openTags = 0;
    for (const [index, piece] of pieces.entries()) {
      if (typeof piece === 'string') {
        text += escapeText(piece, {
          markup: syntax.markup,
          inPlural: sentence.count !== undefined,
          topLevel: sentence === root && openTags === 0,
          atEnd: sentence === root && index === pieces.length - 1,
        });
      } else if (piece.kind === 'choice') {
        printChoice(sentence.choices.find(({ chip }) => chip === piece)!.choice);
      } else {
        if (piece.kind === 'open') openTags++;
        if (piece.kind === 'close') openTags--;
        text += piece.token;
      }
    }
    spans.set(sentence, { start, end: text.length });
  }

  if (!isBlank(root)) printPart(root);
  return { text, spans };
}
