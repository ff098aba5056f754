import { styleText } from 'node:util';

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The process as a command sees it. */
export interface Host {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
}

export type Style = 'red' | 'yellow' | 'green' | 'dim' | 'bold';

/** A line is plain text, or pieces of which some are styled. No piece can hold an escape code. */
export type Line = string | (string | [Style, string])[];

export interface Terminal {
  /** A result, on standard output. Silent under `--json`. */
  print(line?: Line): void;
  /** A remark or a failure, on standard error. */
  warn(line: Line): void;
  /** Says what is going on: one line that is rewritten on a terminal, a line a step in a pipe. */
  progress(step: string, count?: { done: number; total: number }): void;
  printJson(value: unknown): void;
  clearProgress(): void;
}

// Control characters, line separators, and the overrides that reorder the text around them.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const CLEAR_LINE = '\r\x1b[2K';

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => SHORT_ESCAPES[found] ?? unicodeEscape(found));
}

export function createTerminal({ stdout, stderr, env }: Host, json: boolean): Terminal {
  const isInteractive = (stream: Stream) => Boolean(stream.isTTY) && env.TERM !== 'dumb';
  let currentStep: string | undefined;

  function clearProgress(): void {
    if (currentStep !== undefined && isInteractive(stderr)) stderr.write(CLEAR_LINE);
    currentStep = undefined;
  }

  function writeLine(stream: Stream, line: Line): void {
    clearProgress();
    const coloured = isInteractive(stream) && !env.NO_COLOR;
    const pieces = (typeof line === 'string' ? [line] : line).map((piece) => {
      if (typeof piece === 'string') return printable(piece);
      const text = printable(piece[1]);
      return coloured ? styleText(piece[0], text, { validateStream: false }) : text;
    });
    stream.write(`${pieces.join('')}\n`);
  }

  return {
    clearProgress,
    print(line = '') {
      if (!json) writeLine(stdout, line);
    },
    warn(line) {
      if (!json) writeLine(stderr, line);
    },
    progress(step, count) {
      if (json) return;
      if (isInteractive(stderr)) {
        const text = count ? `${step} ${count.done}/${count.total}` : `${step}…`;
        stderr.write(CLEAR_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
      } else if (step !== currentStep) {
        stderr.write(`${printable(step)}…\n`);
      }
      currentStep = step;
    },
    printJson(value) {
      // JSON.stringify leaves the C1 controls as they are; the only raw line feeds are its own.
      const text = JSON.stringify(value, null, 2).replace(UNPRINTABLE, (found) =>
        found === '\n' ? found : unicodeEscape(found),
      );
      stdout.write(`${text}\n`);
    },
  };
}

/** `1 file`, `1,470 keys`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
