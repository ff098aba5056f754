import type { Span } from './ast.ts';

export type Severity = 'error' | 'warning';

/** What a check found. `start` and `end` count UTF-16 code units from 0, the others from 1. */
export interface Problem {
  code: string;
  severity: Severity;
  message: string;
  start: number;
  end: number;
  line: number;
  column: number;
  /** Set where there is one right repair; `text` is the whole corrected message. */
  fix?: { label: string; text: string };
}

export interface Finding {
  /** The whole message when absent. */
  at?: Span;
  message: string;
  fix?: Edit;
}

export interface Edit {
  label: string;
  insert: string;
  /** What to replace; the finding's own place when absent. */
  at?: Span;
}

export function applyEdit(text: string, { start, end }: Span, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}

export function toProblem(
  text: string,
  { code, severity }: Pick<Problem, 'code' | 'severity'>,
  { at = { start: 0, end: text.length }, message, fix }: Finding,
): Problem {
  const lines = text.slice(0, at.start).split(/\r\n?|\n/);
  return {
    code,
    severity,
    message,
    start: at.start,
    end: at.end,
    line: lines.length,
    column: lines.at(-1)!.length + 1,
    ...(fix && { fix: { label: fix.label, text: applyEdit(text, fix.at ?? at, fix.insert) } }),
  };
}

/** An edit whose label shows what it writes. */
export function write(insert: string, at?: Span): Edit {
  return { label: `Write ${shorten(insert)}`, insert, at };
}

/** Keeps a sentence readable whatever it quotes. */
export function shorten(text: string): string {
  return text.length > 48 ? `${text.slice(0, 40).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export function listWords(words: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown = words.slice(0, 10).map(shorten);
  if (words.length > shown.length) return `${shown.join(', ')} ${conjunction} more`;
  const last = shown.pop() ?? '';
  return shown.length > 0 ? `${shown.join(', ')} ${conjunction} ${last}` : last;
}
