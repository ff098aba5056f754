import { PIPE, type FormatterCall } from '../ast.ts';
import { builtInFormatters, type OptionValues } from '../formatters.ts';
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
    const calls = formatterCallsIn(subject).filter(({ name }) => !builtInFormatters.has(name));
    if (calls.length === 0) return;

    const source = subject.source();
    const known = new Set([
      ...(source ? formatterCallsIn(source) : []).map(({ name }) => name),
      ...(subject.settings.formatters ?? []),
      ...builtInFormatters.keys(),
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

function describeIfRefused(values: OptionValues, given: unknown): string | undefined {
  if ('pattern' in values) return values.pattern.test(`${given}`) ? undefined : values.described;
  return values.includes(`${given}`) ? undefined : listWords([...values], 'or');
}

/** What a built-in formatter takes in place of the first option that it cannot use. */
function expectedInstead({ name, args }: FormatterCall): string | undefined {
  const options = builtInFormatters.get(name)?.options;
  if (!options) return undefined;

  const names = Object.keys(options);
  const given = args.flatMap((arg, index): [string, unknown][] =>
    arg && typeof arg === 'object' ? Object.entries(arg) : [[names[index] ?? '', arg]],
  );
  for (const [option, value] of given) {
    if (names.length === 0) return 'no options';
    if (!names.includes(option)) return `only ${listWords(names)}`;
    const expected = value === null ? undefined : describeIfRefused(options[option]!, value);
    if (expected) return expected;
  }
  return undefined;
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
