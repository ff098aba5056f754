import { PIPE, type FormatterCall } from '../ast.ts';
import { builtInFormatterKinds } from '../formatters.ts';
import { listWords, shorten, write } from '../problem.ts';
import type { Check, ParsedText } from './check.ts';
import { leadingWord, likelyMeant } from './spelling.ts';

function formatterCallsIn({ elements }: ParsedText): FormatterCall[] {
  return elements.flatMap((element) => (element.type === PIPE ? element.formatters : []));
}

/** A project knows the built-in formatters, those it declares and those of the source text. */
export const unknownFormatter: Check = {
  code: 'unknown-formatter',
  severity: 'error',
  *find(subject) {
    if (subject.isSource || !subject.settings.extensions) return;
    const calls = formatterCallsIn(subject).filter(({ name }) => !builtInFormatterKinds.has(name));
    if (calls.length === 0) return;

    const source = subject.source();
    const known = new Set([
      ...(source ? formatterCallsIn(source) : []).map(({ name }) => name),
      ...(subject.settings.formatters ?? []),
      ...builtInFormatterKinds.keys(),
    ]);
    for (const call of calls) {
      if (known.has(call.name)) continue;
      const meant = likelyMeant(call.name, [...known]);
      yield {
        at: leadingWord(call, call.name),
        message: `The app has no formatter “${shorten(call.name)}”. Available: ${listWords([...known])}.`,
        fix: meant ? write(meant) : undefined,
      };
    }
  },
};

const dateLengths = ['short', 'medium', 'long', 'full'];
const nameLengths = ['long', 'short', 'narrow', 'number'];

/** The words that a built-in formatter takes as its first argument. */
const firstOptions = new Map([
  ['number', ['auto', 'never', 'always', 'min2']],
  ['date', dateLengths],
  ['time', dateLengths],
  ['datetime', dateLengths],
  ['weekday', nameLengths],
  ['month', nameLengths],
  ['quarter', nameLengths],
  ['list', ['and', 'or', 'unit']],
]);

function expectedInstead({ name, args: [option] }: FormatterCall): string | undefined {
  if (typeof option !== 'string') return undefined;
  if (name === 'currency') return /^[a-z]{3}$/i.test(option) ? undefined : 'a code such as EUR';
  const words = firstOptions.get(name);
  return words && !words.includes(option) ? listWords(words, 'or') : undefined;
}

/** `weekday('lang')` makes Intl throw. An app may replace a built-in, as its source text shows. */
export const unknownFormatterOption: Check = {
  code: 'unknown-formatter-option',
  severity: 'error',
  *find(subject) {
    if (subject.isSource || !subject.settings.extensions) return;
    const calls = formatterCallsIn(subject).filter(expectedInstead);
    const source = calls.length > 0 ? subject.source() : undefined;
    const replaced = new Set([
      ...(source ? formatterCallsIn(source) : []).filter(expectedInstead).map(({ name }) => name),
      ...(subject.settings.formatters ?? []),
    ]);
    for (const call of calls) {
      if (replaced.has(call.name)) continue;
      yield {
        at: call.at,
        message: `The options of a formatter are not translated: ${call.name} takes ${expectedInstead(call)}.`,
      };
    }
  },
};
