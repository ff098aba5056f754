import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test, vi } from 'vitest';
import { compileMessage } from '../../../core/compile/index.ts';
import { parseMessage } from '../../../core/message/index.ts';
import { compileMessages } from '../compiler/index.ts';
import cases from './fixtures/cases.json' with { type: 'json' };
import { createI18n } from './index.ts';

const overTheWire = (value) => JSON.parse(JSON.stringify(value));

function setUp(text, options = {}) {
  const errors = [];
  const messages = overTheWire(compileMessages({ m: text }, { extensions: true }));
  const i18n = createI18n({ locale: 'en', messages, onError: (e) => errors.push(e), ...options });
  return { errors, t: (values) => i18n.t('m', values), rich: (values) => i18n.rich('m', values) };
}

test.each(cases.renders)('$text renders as $result', ({ locale, text, values, result }) => {
  expect(setUp(text, { locale }).t(values)).toBe(result);
});

test('any text is a key name', () => {
  const messages = overTheWire(compileMessages(Object.fromEntries(cases.keptSideBySide)));
  const { t } = createI18n({ locale: 'en', messages });

  expect(cases.keptSideBySide.map(([name]) => [name, t(name)])).toEqual(cases.keptSideBySide);
});

test.each([...cases.missingAtRunTime, '__proto__'])('%s is missing like any other key', (key) => {
  const onError = vi.fn();

  expect(createI18n({ locale: 'en', messages: {}, onError }).t(key)).toBe(key);
  expect(onError.mock.calls).toMatchObject([[{ code: 'missing-key', key, locale: 'en' }]]);
});

describe('beside intl-messageformat', () => {
  const literal = fc.constantFrom(
    'a',
    ' ',
    'é😀',
    "''",
    "'{x}'",
    "'<b>'",
    '#',
    "'#'",
    '<br/>',
    '|',
  );
  const format = fc.constantFrom(
    ...['', ', integer', ', percent', ', unknown', ', ::.00', ', ::percent scale/100', ', ::K']
      .concat(
        ', ::currency/EUR',
        ', ::scale/0.5',
        ', ::unit/meter +!',
        ', ::%x100',
        ', constructor',
      )
      .map((style) => `{n, number${style}}`),
    ...['', ', short', ', medium', ', long', ', full', ', unknown', ', ::yMMMd', ', ::jm']
      .concat(', ::jjmm', ', ::Jm', ', ::EEEEHm', ', ::hma')
      .flatMap((style) => [`{d, date${style}}`, `{d, time${style}}`]),
  );
  const { message } = fc.letrec((tie) => {
    const branches = (...selectors) =>
      fc
        .subarray(selectors)
        .chain((chosen) =>
          fc.tuple(
            ...[...chosen, 'other'].map((key) => tie('message').map((m) => `${key} {${m}}`)),
          ),
        )
        .map((list) => list.join(' '));
    const plural = fc.tuple(
      fc.constantFrom(
        'n, plural,',
        'm, plural, offset:1',
        'n, selectordinal,',
        'n, plural, offset:-2',
      ),
      branches('=0', '=1', '=-1', 'one', 'few', 'many'),
    );
    return {
      message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join('')),
      part: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        fc.oneof(literal, format, fc.constantFrom('{x}', '{n}', '#')),
        plural.map(([head, body]) => `{${head} ${body}}`),
        branches('a', 'true', '__proto__', 'null').map((body) => `{x, select, ${body}}`),
        fc
          .tuple(fc.constantFrom('b', 'i', 'u'), tie('message'))
          .map(([t, m]) => `<${t}>${m}</${t}>`),
      ),
    };
  });
  const count = fc.oneof(
    fc.integer({ min: -2, max: 25 }),
    fc.constantFrom(0, -0, 1, 1.5, 1999, 2000, 1e6, 1e21, NaN, Infinity, 3n, '1', '1.0', 'one'),
    fc.constantFrom('', null, undefined, true),
  );
  const values = fc.record({
    n: count,
    m: count,
    x: fc.oneof(count, fc.constantFrom('a', '__proto__', 'toString', '{n}', false, {}, ['p', 'q'])),
    d: fc.constantFrom(new Date(1e12), new Date(0), 5, 1.7e12),
    b: fc.constant((children) => ({ bold: children })),
    i: fc.constant((children) => ['(', ...children, ')']),
    u: fc.constant((children) => `_${children.length}_`),
  });
  const locale = fc.constantFrom('en', 'de', 'pl', 'ar-EG', 'ja', 'cy', 'fr-CA', 'hi');

  test('a generated message gives the same parts, or an error where that throws', () => {
    let compared = 0;
    const property = fc.property(locale, message, values, (locale, text, values) => {
      let oracle;
      let expected;
      try {
        oracle = new IntlMessageFormat(text, locale);
        expected = oracle.formatToParts(values).map((part) => part.value);
      } catch {
        fc.pre(oracle !== undefined);
      }
      const { rich, errors } = setUp(text, { locale });
      const parts = rich(values);

      expect(errors.length > 0).toBe(expected === undefined);
      if (expected && text) {
        compared++;
        expect(parts).toEqual(expected);
      }
    });

    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(compared).toBeGreaterThan(250);
  });
});

describe('a fault', () => {
  test.each([
    ['Hi, {name}!', 'Hi, {name}!'],
    ['<name>Read</name> on', 'Read on'],
    ['{name, select, a {A} other {They}} left', 'They left'],
    ['{name, plural, other {# boxes}} left', '{name} left'],
  ])('of a missing value in %s leaves the rest readable', (text, result) => {
    const { t, errors } = setUp(text);

    expect([t(), t(null)]).toEqual([result, result]);
    expect(errors[0]).toMatchObject({ code: 'missing-value', key: 'm', argument: 'name' });
  });

  test.each(['{v, date}', '{v, number, currency}', '{v | unknown}', '<v>{v}</v>'])(
    'in formatting %s is reported, not thrown',
    (text) => {
      const { t, errors } = setUp(`${text}!`);

      expect(t({ v: '{v}' })).toBe('{v}!');
      expect(errors).toMatchObject([{ code: 'format-failed', argument: 'v' }]);
    },
  );

  test('is explained in development only', () => {
    const { t, errors } = setUp('{name}');
    t();
    vi.stubEnv('NODE_ENV', 'production');
    t();
    vi.unstubAllEnvs();

    expect(errors.map((error) => error.message)).toEqual([
      expect.stringContaining('name'),
      undefined,
    ]);
  });
});

test("the app's formats are laid over the built-in ones", () => {
  const formats = {
    number: { currency: { currency: 'EUR' }, tenths: { minimumFractionDigits: 1 } },
  };
  const { t } = setUp('{n, number, currency} {n, number, tenths} {n, number, compactLong}', {
    formats,
  });

  expect(t({ n: 2000 })).toBe('€2,000.00 2,000.0 2 thousand');
});

test('a fixed time zone applies to times', () => {
  expect(setUp('{d, time, ::Hm}', { timeZone: 'Asia/Tokyo' }).t({ d: 0 })).toBe('09:00');
});

test('a text that fell back keeps its plural rules, and takes the numbers of the page', () => {
  const ast = parseMessage('{n, plural, one {# file} other {# files}}', {});
  const messages = { m: compileMessage(ast, { pluralLocale: 'en' }) };
  const { t } = createI18n({ locale: 'ru', messages });

  expect([t('m', { n: 21 }), t('m', { n: 1.5 })]).toEqual(['21 files', '1,5 files']);
});

test('a stand-in locale formats numbers, and does not choose plurals', () => {
  const ast = parseMessage('{n, plural, one {# one} other {# other}}', {});
  const messages = { m: compileMessage(ast, { formatLocales: ['de'] }) };

  expect(createI18n({ locale: 'ru', messages }).t('m', { n: 1021 })).toBe('1.021 one');
});

test('a locale that Intl lacks formats as the source locale', () => {
  expect(setUp('{n, number}', { locale: 'tlh', sourceLocale: 'de' }).t({ n: 1234.5 })).toBe(
    '1.234,5',
  );
});

test('a pipe passes a value through formatters, with their arguments and settings', () => {
  const formatters = {
    cut: (value, { args }) => value.slice(0, args[0]),
    sign: (value, { config, locale }) => value + config + locale,
  };
  const { t } = setUp('{v | cut(2) | sign}', {
    formatters,
    formatterConfig: { en: { sign: '~' } },
  });

  expect(t({ v: 'abc' })).toBe('ab~en');
});

test("a tag's function gets its attributes", () => {
  const { rich } = setUp('<a href={url} title="Help">Go</a>');

  expect(rich({ url: '/help', a: (children, attributes) => ({ children, attributes }) })).toEqual([
    { children: ['Go'], attributes: { href: '/help', title: 'Help' } },
  ]);
});
