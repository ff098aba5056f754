import { hasUnspacedScript, languageOf } from '../../locale/index.ts';
import { TYPE, type Span } from '../ast.ts';
import { wordingOf } from '../wording.ts';
import type { Check, ParsedText } from './check.ts';

/** Searches the text between a message's syntax. */
function* findInLiterals(
  { text, elements }: ParsedText,
  pattern: RegExp,
): Iterable<{ at: Span; match: RegExpExecArray }> {
  for (const { type, at } of elements) {
    if (type !== TYPE.literal || !at) continue;
    for (const match of text.slice(at.start, at.end).matchAll(pattern)) {
      const start = at.start + match.index;
      yield { at: { start, end: start + match[0].length }, match };
    }
  }
}

const leadingSpace = (text: string): string => text.slice(0, -text.trimStart().length);
const trailingSpace = (text: string): string => text.slice(text.trimEnd().length);

/** An app may join a text to the next, and then the space at its edge matters. */
export const outerSpace: Check = {
  code: 'outer-space',
  severity: 'warning',
  *find({ text, ast, source }) {
    const original = source();
    if (!original) return;
    const [ours, theirs] = [wordingOf(ast), wordingOf(original.ast)];
    if (!ours.trim() || !theirs.trim()) return;
    const edges = [
      { edge: 'start', spaceOf: leadingSpace },
      { edge: 'end', spaceOf: trailingSpace },
    ];

    for (const { edge, spaceOf } of edges) {
      const { length } = spaceOf(text);
      const start = edge === 'start' ? 0 : text.length - length;
      const at = { start, end: start + length };
      if (length > 0 && !spaceOf(theirs)) {
        const message = `The text has a space at its ${edge}, and the source text has none.`;
        yield { at, message, fix: { label: 'Remove it', insert: '' } };
      } else if (spaceOf(original.text) && !spaceOf(ours) && !hasUnspacedScript(ours)) {
        const message = `The source text has a space at its ${edge}, which this text leaves out.`;
        yield { message, fix: { label: 'Add it', insert: spaceOf(original.text), at } };
      }
    }
  },
};

export const doubleSpace: Check = {
  code: 'double-space',
  severity: 'warning',
  *find(subject) {
    if (!subject.text.includes('  ') || subject.isSource) return;
    if (wordingOf(subject.source()?.ast ?? [], { between: '|' }).includes('  ')) return;
    for (const { at } of findInLiterals(subject, /(?<!\s) {2,}(?!\s)/g)) {
      if (at.start === 0 || at.end === subject.text.length) continue;
      yield {
        at,
        message: 'Two spaces follow each other.',
        fix: { label: 'Keep one', insert: ' ' },
      };
    }
  },
};

/** The marks that take a space before them in French. Canada and Switzerland ask for fewer. */
function spacedMarks(locale: string): string {
  if (languageOf(locale) !== 'fr') return '';
  return /-(CA|CH)\b/.test(locale) ? ':' : ':;!?';
}

/** Languages in which a space before `: ; ! ?` is at least common. */
const mayBeSpaced =
  /^(fr|br|oc|co|kab|wa|ht|zgh|ko|th|lo|km|my|ar|fa|ckb|ur|hi|bn|ne|mr|pa|or|sa)\b/;

export const punctuationSpace: Check = {
  code: 'punctuation-space',
  severity: 'warning',
  *find(subject) {
    const { text, locale, isSource, source } = subject;
    if (isSource) return;

    for (const { at, match } of findInLiterals(subject, / ?[,.:;!?](?=\s|$)/g)) {
      const mark = match[0].trim();
      const before = text.slice(Math.max(0, at.start - 10), at.start);
      // Only after a word or an argument, and not in `&nbsp;`, `12:{minutes}` or ` .{extension}`.
      if (!/[\p{L}\p{M}}]$/u.test(before) || /&\w+$/.test(before) || text[at.end] === '{') continue;

      if (match[0] === mark) {
        if (!spacedMarks(locale).includes(mark)) continue;
        const insert = (mark === ':' ? '\u00a0' : '\u202f') + mark;
        const message = `French has a no-break space before “${mark}”.`;
        yield { at, message, fix: { label: 'Add it', insert } };
      } else if (',.'.includes(mark) || !mayBeSpaced.test(locale)) {
        if (source()?.text.includes(match[0])) continue;
        const message = `This language has no space before “${mark}”.`;
        yield { at, message, fix: { label: 'Remove it', insert: mark } };
      }
    }
  },
};
