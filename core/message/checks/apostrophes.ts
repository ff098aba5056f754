import type { MessageSyntax } from '../ast.ts';
import { readMessage } from '../parser/read-message.ts';
import type { Quote } from '../parser/scanner.ts';
import { applyEdit, shorten, toProblem, type Finding, type Problem } from '../problem.ts';
import type { Check, Subject } from './check.ts';

type Swallowed = 'argument' | 'tag';

const placeholderPattern = /\{\s*([^\s\p{Pattern_Syntax}]+)\s*[,|}]|<\/?([A-Za-z][\w.-]*)[\s/>]/gu;

/** The names of the arguments and tags that a quote turns into text. */
function quotedNames(text: string, quote: Quote): string[] {
  const matches = text.slice(quote.start, quote.end).matchAll(placeholderPattern);
  return Array.from(matches, (match) => (match[1] ?? match[2])!);
}

/**
 * A quote on purpose is closed, and right after the syntax that it hides. One that starts inside
 * a word, as in `l'{topic}`, and ends anywhere else, comes from an apostrophe of the language.
 */
function looksAccidental(text: string, { start, end, closed }: Quote): boolean {
  if (!closed) return true;
  const followsWord = /[\p{L}\p{M}\p{N}}>]/u.test(text.charAt(start - 1));
  return followsWord && !/[{}<>#']/.test(text.charAt(end - 2));
}

function withPlainApostrophes(text: string, { start, end }: Quote): string {
  return text.slice(start, end).replace(/''?/g, "''");
}

const kindSwallowedBy = (text: string, quote: Quote): Swallowed =>
  /[<>]/.test(text.charAt(quote.start + 1)) ? 'tag' : 'argument';

function describe(text: string, quote: Quote): Finding {
  const following = text.slice(quote.start + 1, quote.end);
  const swallowed = /^(?:\{[^{}]*\}|<[^<>]*>|.)/.exec(following)![0];
  return {
    at: quote,
    message: `The apostrophe before ${shorten(swallowed)} turns ${quote.closed ? 'what follows' : 'the rest'} into plain text. Write ’ or ''.`,
    fix: { label: `Write ''`, insert: withPlainApostrophes(text, quote) },
  };
}

function* findSwallowed(subject: Subject, kind: Swallowed): Iterable<Finding> {
  const { text, quotes, supplied } = subject;
  if (quotes.length === 0) return;

  // What the source text shows in quotes, a translation may show too.
  const source = subject.source();
  const shownOnPurpose = new Set(
    source?.quotes.flatMap((quote) => quotedNames(source.text, quote)),
  );

  for (const quote of quotes) {
    if (kindSwallowedBy(text, quote) !== kind) continue;
    const names = quotedNames(text, quote).filter((name) => !shownOnPurpose.has(name));
    const hidesValue = looksAccidental(text, quote)
      ? names.length > 0 || text.charAt(quote.start + 1) === '#'
      : names.some((name) => supplied?.has(name));
    if (hidesValue) yield describe(text, quote);
  }
}

/** `Voir l'{topic}` parses, but shows `Voir l{topic}`. */
export const swallowedArgument: Check = {
  code: 'swallowed-argument',
  severity: 'error',
  find: (subject) => findSwallowed(subject, 'argument'),
};

export const swallowedTag: Check = {
  code: 'swallowed-tag',
  severity: 'error',
  find: (subject) => findSwallowed(subject, 'tag'),
};

/** In a source text, `Delete '{name}'?` is either a slip or an example of the syntax. */
export const quotedArgument: Check = {
  code: 'quoted-argument',
  severity: 'warning',
  *find({ text, quotes, isSource }) {
    if (!isSource) return;
    for (const quote of quotes) {
      const name = /^'\{(\w+)\}'$/.exec(text.slice(quote.start, quote.end))?.[1];
      if (!name) continue;
      yield {
        at: quote,
        message: `The apostrophes make this show as {${shorten(name)}}. For its value in quotes, write ''{${shorten(name)}}''.`,
        fix: { label: `Write ''`, insert: withPlainApostrophes(text, quote) },
      };
    }
  },
};

/** Each try parses the message again, so a text full of quotes must not get one for each. */
const mostRepairs = 12;

/** Names the apostrophe when a syntax error is only its consequence, as in `<b>l'</b>`. */
export function explainBrokenQuote(broken: {
  text: string;
  syntax: MessageSyntax;
  quotes: Quote[];
}): Problem | undefined {
  let { text, quotes } = broken;
  let first: Quote | undefined;
  for (let repairs = 0; repairs < mostRepairs; repairs++) {
    const quote = quotes.find((candidate) => looksAccidental(text, candidate));
    if (!quote) return undefined;
    first ??= quote;
    text = applyEdit(text, quote, withPlainApostrophes(text, quote));
    const reading = readMessage(text, broken.syntax);
    if (reading.ast) {
      const check =
        kindSwallowedBy(broken.text, first) === 'tag' ? swallowedTag : swallowedArgument;
      const fix = { label: `Write ''`, insert: text, at: { start: 0, end: broken.text.length } };
      return toProblem(broken.text, check, { ...describe(broken.text, first), fix });
    }
    quotes = reading.quotes;
  }
  return undefined;
}
