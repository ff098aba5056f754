import type { Arguments } from './argument-kinds.ts';
import { argumentsBehind, usesIn } from './arguments.ts';
import { TYPE, type MessageElement } from './ast.ts';
import type {
  Check,
  MessageSettings,
  ParsedText,
  Subject,
  WarningContext,
} from './checks/check.ts';
import { explainFault } from './checks/syntax.ts';
import { checks, isSwitchedOn } from './checks/table.ts';
import { isTooLong, readMessage } from './parser/read-message.ts';
import type { Quote } from './parser/scanner.ts';
import { toProblem, type Problem } from './problem.ts';
import { allElements } from './walk.ts';

export interface MessageInput {
  text: string;
  locale: string;
  /** Pass it beside `supplied` too: some checks compare the two texts. */
  source?: string | null;
  /** What the app supplies; by default what the source text uses. */
  supplied?: Arguments;
  /** The text is the source text, which itself decides what the app supplies. */
  isSource?: boolean;
  maxLength?: number | null;
  context?: WarningContext;
}

/** Each problem may carry a whole corrected message, so their number is bounded. */
const mostProblemsPerCheck = 10;

const errorChecks = checks.filter(({ severity }) => severity === 'error');

/** Without one of these, a text is a single literal. */
const syntaxOrInvalidCharacter = /[{<'\0\ud800-\udfff]/;

function toParsedText(text: string, ast: MessageElement[], quotes: Quote[]): ParsedText {
  const elements = allElements(ast);
  return { text, ast, quotes, elements, uses: usesIn(elements) };
}

function sourceReader(input: MessageInput, settings: MessageSettings): Subject['source'] {
  let unread = input.isSource ? undefined : input.source;
  let parsed: ParsedText | undefined;
  return () => {
    if (unread != null) {
      const { ast, quotes } = readMessage(unread, settings, { locate: true });
      parsed = ast && toParsedText(unread, ast, quotes);
      unread = undefined;
    }
    return parsed;
  };
}

function suppliedFor(input: MessageInput, source: Subject['source']): Arguments | undefined {
  if (input.isSource) return undefined;
  if (input.supplied) return input.supplied;
  const uses = source()?.uses;
  return uses && argumentsBehind(uses);
}

function toSubject(parsed: ParsedText, input: MessageInput, settings: MessageSettings): Subject {
  const { text, ast, quotes, elements, uses } = parsed;
  const { locale, isSource = false, maxLength, context } = input;
  const source = sourceReader(input, settings);
  const supplied = suppliedFor(input, source);
  return {
    text,
    ast,
    quotes,
    elements,
    uses,
    locale,
    isSource,
    maxLength,
    settings,
    context,
    source,
    supplied,
  };
}

function run(check: Check, subject: Subject): Problem[] {
  const problems: Problem[] = [];
  for (const finding of check.find(subject)) {
    if (problems.push(toProblem(subject.text, check, finding)) === mostProblemsPerCheck) break;
  }
  return problems;
}

function warningsOf(subject: Subject): Problem[] {
  const isDismissed = (problem: Problem) =>
    subject.context?.dismissed.some(
      ({ code, message }) =>
        code === problem.code && (message ?? problem.message) === problem.message,
    );
  return checks
    .filter((check) => check.severity === 'warning' && isSwitchedOn(check, subject.settings))
    .flatMap((check) => run(check, subject))
    .filter((problem) => !isDismissed(problem));
}

/**
 * A message's errors in the order of the text or, once it has none, its warnings: beside an error
 * most of those would only be its echo.
 */
export function checkMessage(input: MessageInput, settings: MessageSettings = {}): Problem[] {
  const { text } = input;
  const reading = readMessage(text, settings, { locate: true });
  if (!reading.ast) {
    const supplied = suppliedFor(input, sourceReader(input, settings));
    return [explainFault({ ...reading, text, syntax: settings, supplied })];
  }

  const subject = toSubject(toParsedText(text, reading.ast, reading.quotes), input, settings);
  const errors = errorChecks.flatMap((check) => run(check, subject));
  const problems = errors.length > 0 ? errors : warningsOf(subject);
  return problems.sort((a, b) => a.start - b.start);
}

/** For bulk paths: the AST, or undefined exactly when `checkMessage` finds an error. */
export function parseIfSound(
  input: MessageInput,
  settings: MessageSettings = {},
): MessageElement[] | undefined {
  const { text, locale } = input;
  if (isTooLong(text)) return undefined;
  if (!syntaxOrInvalidCharacter.test(text))
    return text ? [{ type: TYPE.literal, value: text }] : [];

  const { ast, quotes } = readMessage(text, settings, { locale });
  if (!ast) return undefined;
  if (quotes.length === 0 && ast.length === 1 && ast[0]?.type === TYPE.literal) return ast;

  const subject = toSubject(toParsedText(text, ast, quotes), input, settings);
  const isBroken = errorChecks.some((check) => !check.find(subject)[Symbol.iterator]().next().done);
  return isBroken ? undefined : ast;
}
