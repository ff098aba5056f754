import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createI18n } from 'vue-i18n';
import { escapeText } from '../../message/index.ts';
import { counts, fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';

const syntax = { markup: 'text' } as const;
const fileOf = (locale = 'en', options = {}) =>
  fileIn('vue-i18n', `${locale}.json`, { locale, syntax, ...options });
const english = fileOf();
const values = { name: 'Ada', 0: 'first' };

function library(locale, messages) {
  const options = {
    legacy: false,
    locale,
    messages: { [locale]: messages },
    warnHtmlMessage: false,
    missingWarn: false,
    fallbackWarn: false,
  };
  const { t } = createI18n(options).global;
  return (key, count) => t(key, [values[0]], { plural: count, named: { name: values.name } });
}

function ours(file, texts) {
  const t = file.runtime(texts);
  return (key, count) => t(key, { ...values, count, n: count });
}

const rendered = (t, key, over = counts) => over.map((count) => t(key, count));

test('three forms are for 0, 1 and more', async () => {
  const t = english.runtime(
    await english.texts({ apples: 'no apples | one apple | {count} apples' }),
  );
  expect([0, 1, 5].map((count) => t('apples', { count }))).toEqual([
    'no apples',
    'one apple',
    '5 apples',
  ]);
});

test.each([
  ['en', 'car | cars'],
  ['fr', "{n} voiture | {n} voitures d'{name}"],
  ['ru', '{count} a|{count} b|{count} c|{count} d'],
  ['ar-EG', 'none|one|{n} # two|few|many|other'],
  ['ja', "{0} {'@'} {'|'} {'{'}x{'}'} \\@ <b>{ name }</b>"],
  ['en', "@:b.c and @.upper:b.c{'!'} @.capitalize:{'b.c'}, @:b.d"],
])('in %s, %j renders as in vue-i18n for the counts 0 to 200', async (locale, a) => {
  const file = fileOf(locale);
  const content = { a, b: { c: 'linked', d: 'one | {n} more' } };
  const texts = await file.texts(content);
  const expected = rendered(library(locale, content), 'a');

  expect(rendered(ours(file, texts), 'a')).toEqual(expected);
  expect(rendered(library(locale, JSON.parse((await file.write(texts)).text)), 'a')).toEqual(
    expected,
  );
});

test('a translation calls the count what its source text calls it', async () => {
  const german = fileOf('de', { source: { a: '{n, plural, other {{n} days}}' } });
  expect(await german.texts({ a: 'Tag | {count} Tage' })).toEqual({
    a: '{n, plural, one {Tag} other {{n} Tage}}',
  });
});

test('a translation may make a plural of a source text that only shows the count', async () => {
  const german = fileOf('de', { source: { a: '{n} days' } });
  expect(await german.texts({ a: 'Tag | {count} Tage' })).toEqual({
    a: '{n, plural, one {Tag} other {{n} Tage}}',
  });
});

test('a message that others link to gets its warning once', async () => {
  expect(await english.problems({ a: 'A|B|C|D', b: '@:a' })).toEqual(['a unused-form']);
});

test('an edit keeps the separator, the links and the forms past the third', async () => {
  const polish = fileOf('pl');
  const layout = { a: 'A|B|C|D', save: 'Save', b: 'Press @:save now' };
  expect(await polish.problems(layout)).toEqual(['a unused-form']);
  const edited = await polish.edit(layout, {
    a: '{count, plural, =0 {A} one {X} other {C}}',
    b: 'Press Save!',
  });
  expect(JSON.parse(edited)).toEqual({ a: 'A|X|C|D', save: 'Save', b: "Press @:{'save'}!" });
});

test('what vue-i18n cannot express is listed', async () => {
  const { text, losses } = await fileOf('pl').write({
    slavic: '{n, plural, one {A} few {B} many {C} other {D}}',
    choice: '{who, select, me {A} other {B}}',
    date: '{day, date, short}',
  });
  expect(JSON.parse(text).slavic).toBe('C | A | B | C');
  expect(losses).toEqual(['slavic unsupported', 'choice select', 'date argument-format']);
});

test('a placeholder that is not closed stays broken, so that it does not ship as text', async () => {
  const texts = await english.texts({ a: 'Hi {name' });
  expect(() => english.runtime(texts)).toThrow(/broken/);
});

test('a YAML file holds the same messages', async () => {
  const file = fileIn('vue-i18n', 'en.yml');
  expect(
    await file.edit('cars: car | cars # Why\n', {
      cars: '{count, plural, one {a car} other {# cars}}',
    }),
  ).toBe('cars: a car | {count} cars # Why\n');
});

test('any text that is written is shown by vue-i18n as it was', async () => {
  const text = jumble([..."{}@|\\' \n:#$%x", '@:a']);
  const property = fc.asyncProperty(text, text, async (one, other) => {
    const [first, second] = [one, other].map((form) =>
      escapeText(form, { ...syntax, inPlural: true }),
    );
    const texts = {
      a: escapeText(one, syntax),
      b: `{count, plural, one {${first}} other {${second}}}`,
    };
    const t = library('en', JSON.parse((await english.write(texts)).text));
    expect([t('a', 1), t('b', 1), t('b', 2)]).toEqual([one, one, other]);
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('any file comes back as it was, and renders as in vue-i18n unless it gets a warning', async () => {
  const text = jumble([
    '{n}',
    '{ name }',
    '{0}',
    '|',
    ' | ',
    ' ',
    '\n',
    "{'|'}",
    '{',
    '}',
    '\\',
    "'",
    '#',
    '@:b ',
    '!',
  ]);
  const content = text.map((a) => JSON.stringify({ a, b: 'B' }));
  await expectReadOrRefused(english, content, async (texts, json) => {
    if ((await english.problems(json)).length > 0) return;
    const t = ours(english, texts);
    expect(rendered(t, 'a', [0, 1, 2])).toEqual(
      rendered(library('en', JSON.parse(json)), 'a', [0, 1, 2]),
    );
  });
});
