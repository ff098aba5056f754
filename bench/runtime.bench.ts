import { setupI18n } from '@lingui/core';
import { compileMessage as compileForLingui } from '@lingui/message-utils/compileMessage';
import compileForIcuMinify from 'icu-minify/compile';
import formatWithIcuMinify from 'icu-minify/format';
import { IntlMessageFormat } from 'intl-messageformat';
import { argumentsOf, parseMessage } from '../core/message/index.ts';
import { compileMessages } from '../sdk/src/compiler/index.ts';
import { createI18n } from '../sdk/src/runtime/index.ts';
import { loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime } from './support/measure.ts';

type Texts = Record<string, string>;
type Values = Record<string, never>;
type Format = (key: string, values: Values) => unknown;

/** Compiles ahead of time. The result starts an app on a fresh copy of the compiled messages. */
type Library = (texts: Texts) => (locale: string) => () => Format;

const LOCALE = 'en';
const MAX_MESSAGES = 400;
const ROUNDS = 5;
/** A round takes a millisecond, so it needs many for one that nothing disturbed. */
const FIRST_FORMAT_ROUNDS = 200;

function precompiled<Compiled>(
  compile: (text: string) => Compiled,
  start: (messages: Record<string, Compiled>, locale: string) => Format,
): Library {
  return (texts) => {
    const entries = Object.entries(texts).map(([key, text]) => [key, compile(text)]);
    const json = JSON.stringify(Object.fromEntries(entries));
    return (locale) => {
      const messages = JSON.parse(json);
      return () => start(messages, locale);
    };
  };
}

/** The cache that icu-minify leaves to its caller, as `use-intl` keeps it. */
function cached<Args extends unknown[], Result>(
  create: (...args: Args) => Result,
): (...args: Args) => Result {
  const cache: Record<string, Result> = {};
  return (...args) => (cache[JSON.stringify(args)] ??= create(...args));
}

const LIBRARIES = {
  Localoom: precompiled(
    (text) => compileMessages({ text }).text!,
    (messages, locale) => createI18n({ locale, messages }).t,
  ),
  'icu-minify': precompiled(compileForIcuMinify, (messages, locale) => {
    const formatters = {
      getNumberFormat: cached(
        (...args: ConstructorParameters<typeof Intl.NumberFormat>) =>
          new Intl.NumberFormat(...args),
      ),
      getDateTimeFormat: cached(
        (...args: ConstructorParameters<typeof Intl.DateTimeFormat>) =>
          new Intl.DateTimeFormat(...args),
      ),
      getPluralRules: cached(
        (...args: ConstructorParameters<typeof Intl.PluralRules>) => new Intl.PluralRules(...args),
      ),
    };
    return (key, values) => formatWithIcuMinify(messages[key]!, locale, values, { formatters });
  }),
  Lingui: precompiled(compileForLingui, (messages, locale) => {
    const i18n = setupI18n({ locale, messages: { [locale]: messages } });
    return (key, values) => i18n._(key, values);
  }),
  'intl-messageformat': precompiled(
    (text) => new IntlMessageFormat(text, LOCALE).getAst(),
    (messages, locale) => {
      const formats: Record<string, IntlMessageFormat> = {};
      return (key, values) =>
        (formats[key] ??= new IntlMessageFormat(messages[key]!, locale)).format(values);
    },
  ),
};

type Name = keyof typeof LIBRARIES;
type Call = [key: string, values: Values];

export default async function runtime(options: BenchOptions): Promise<Figure[]> {
  const all = (await loadCatalog(options)).get(LOCALE)!;
  // Lingui leaves tags to its view layer, so messages with tags are not the same work.
  const comparable = Object.entries(all).filter(([, text]) => isComparable(text));
  const withArguments = comparable.filter(([, text]) => text.includes('{')).slice(0, MAX_MESSAGES);

  return [
    steadyFormats(Object.fromEntries(withArguments)),
    firstFormats(Object.fromEntries(comparable)),
  ];
}

function isComparable(text: string): boolean {
  try {
    compileForIcuMinify(text);
    return ![...argumentsOf(parseMessage(text, {})).values()].includes('tag');
  } catch {
    return false;
  }
}

function callsOf(texts: Texts, counts: number[]): Call[] {
  const messages = Object.entries(texts).map(([key, text]) => ({
    key,
    kinds: [...argumentsOf(parseMessage(text, {}))],
  }));
  return counts.flatMap((count) =>
    messages.map(({ key, kinds }): Call => {
      const samples: Record<string, unknown> = { number: count, date: new Date(count * 1e9) };
      const values = kinds.map(([name, kind]) => [name, samples[kind] ?? 'Ada']);
      return [key, Object.fromEntries(values)];
    }),
  );
}

function time(start: () => Format, calls: Call[]): number {
  const begin = performance.now();
  const format = start();
  for (const [key, values] of calls) format(key, values);
  return performance.now() - begin;
}

function steadyFormats(texts: Texts): Figure {
  const calls = callsOf(texts, [...Array(1001).keys()]);
  const apps = Object.entries(LIBRARIES).map(([name, library]) => ({
    name,
    format: library(texts)(LOCALE)(),
    rate: 0,
  }));

  // In turns, and the best round of each, so that a busy moment hits no library alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const app of apps) {
      app.rate = Math.max(app.rate, calls.length / time(() => app.format, calls) / 1000);
    }
  }

  const [ours, ...peers] = apps.map((app) => app.rate);
  const rates = apps.map(({ name, rate }) => `${name} ${rate.toFixed(2)}`).join(', ');
  return {
    name: 'Formats a second, against the fastest peer',
    value: ours! / Math.max(...peers),
    unit: '×',
    atLeast: 1.5,
    detail: `${Object.keys(texts).length} messages, counts 0 to 1,000; in millions: ${rates}`,
  };
}

function firstFormats(texts: Texts): Figure {
  const calls = callsOf(texts, [3]);
  const apps = (['Localoom', 'Lingui'] satisfies Name[]).map((name) => ({
    prepare: LIBRARIES[name](texts),
    times: [] as number[],
  }));

  // A new locale each round, so that no cache of `Intl` objects is warm.
  for (let round = 0; round < FIRST_FORMAT_ROUNDS; round++) {
    const locale = `${LOCALE}-x-r${round}`;
    for (const { prepare, times } of apps) times.push(time(prepare(locale), calls));
  }

  const [ours = NaN, lingui = NaN] = apps.map((app) => Math.min(...app.times));
  return {
    name: "Start and first format of all messages, against Lingui's",
    value: ours / lingui,
    unit: '×',
    atMost: 1,
    detail: `${calls.length} messages: Localoom ${formatTime(ours)}, Lingui ${formatTime(lingui)}`,
  };
}
