import fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { counts, fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';

const fileOf = (locale = 'en', options = {}) =>
  fileIn('i18next', `${locale}.json`, { locale, ...options });
const english = fileOf();

function library(lng, translation) {
  const instance = createInstance();
  const interpolation = { escapeValue: false };
  instance.init({ lng, resources: { [lng]: { translation } }, interpolation, initAsync: false });
  return instance.t;
}

function expectSameRendering(ours, theirs, keys, values = {}) {
  for (const key of keys) {
    const render = (t) => counts.map((count) => t(key, { count, ...values }));
    expect(render(ours)).toEqual(render(theirs));
  }
}

test('plural forms are one key, and an export restores the suffixes', async () => {
  const content = { box_zero: 'Empty', box_one: '{{count}} box', box_other: '{{count}} boxes' };
  const texts = await english.texts(content);
  const t = english.runtime(texts);

  expect(Object.keys(texts)).toEqual(['box']);
  expect([0, 1, 2].map((count) => t('box', { count }))).toEqual(['Empty', '1 box', '2 boxes']);
  expect(JSON.parse((await english.write(texts)).text)).toEqual(content);
});

test('an apostrophe and single braces are text', async () => {
  const french = fileOf('fr');
  const t = french.runtime(await french.texts({ open: "Ouvrir l'{{thing}} {maintenant}" }));
  expect(t('open', { thing: 'album' })).toBe("Ouvrir l'album {maintenant}");
});

describe('a message renders as in i18next for the counts 0 to 200', () => {
  const forms = (...suffixes) =>
    Object.fromEntries(suffixes.map((suffix) => [`a_${suffix}`, `${suffix} #{{count}}`]));
  test.each([
    ['Russian without _other', 'ru', forms('one', 'few', 'many')],
    ['Arabic, in Latin digits', 'ar-EG', forms('zero', 'one', 'two', 'few', 'many', 'other')],
    ['Latvian, where zero is more than 0', 'lv', forms('zero', 'one', 'other')],
    ['French with _zero', 'fr', forms('zero', 'one', 'other')],
    ['Japanese', 'ja', forms('other')],
    ['a base key for the missing forms', 'pl', { a: 'base', ...forms('few') }],
    [
      'ordinals',
      'en',
      forms('ordinal_one', 'ordinal_two', 'ordinal_few', 'ordinal_other'),
      { ordinal: true },
    ],
    ['a context', 'en', { a: 'friend', a_male: 'he', a_female: 'she' }, { context: 'female' }],
    ['no context', 'en', { a: 'friend', a_male: 'he' }],
    [
      'a context with plurals',
      'en',
      forms('one', 'other', 'male_one', 'male_other'),
      { context: 'male' },
    ],
    [
      'nesting',
      'en',
      { a: '$t(b.c), $t(d)!', b: { c: "It's $t(d)" }, d_one: 'one', d_other: '{{count}}' },
    ],
    [
      'nesting with options',
      'en',
      {
        a: '$t(b, {"count": {{n}} }) $t(b, {"count": 1}) $t(c, {"context": "male"})',
        b_one: '{{count}} x',
        b_other: '{{count}} xs',
        c: 'it',
        c_male: 'he',
      },
      { n: 7 },
    ],
    [
      'spaces and the hyphen',
      'en',
      { a: '{{ count }} {{- name}} <br> <0>x</0> <br />' },
      { name: '<i>' },
    ],
    [
      'number formats',
      'de',
      {
        a: '{{v, number}} {{v, currency(EUR)}} {{v, number(minimumFractionDigits: 2)}} {{count, number(style: percent)}} {{v, currency(currency: USD; maximumFractionDigits: 0)}} {{v, number(notation: compact; compactDisplay: long)}}',
      },
      { v: 12345.6 },
    ],
    [
      'date formats',
      'de',
      {
        a: '{{d, datetime}} {{d, datetime(weekday: long; year: numeric; month: short; day: 2-digit)}}',
      },
      { d: new Date('2024-03-05T12:00:00Z') },
    ],
  ])('%s', async (_what, locale, content, values) => {
    const file = fileOf(locale, { sourceLocale: locale });
    const texts = await file.texts(content);
    expectSameRendering(file.runtime(texts), library(locale, content), ['a'], values);

    const written = JSON.parse((await file.write(texts)).text);
    if (!JSON.stringify(content).includes('$t(b, ')) {
      expectSameRendering(library(locale, written), library(locale, content), ['a'], values);
    }
  });
});

test('lists and formats of the app are pipes with extensions, and else stay in the file', async () => {
  const content = { a: '{{names, list(type: disjunction)}} {{word, shout}}' };
  const extended = fileOf('en', { syntax: { extensions: true } });
  expect(await extended.texts(content)).toEqual({ a: "{names | list('or')} {word | shout}" });

  expect(await english.problems(content)).toEqual(['a argument-format', 'a argument-format']);
  expect(JSON.parse(await english.edit(content, { a: '{word}: {names}' }))).toEqual({
    a: '{{word, shout}}: {{names, list(type: disjunction)}}',
  });
});

test('keys that only end like a form or a context stay keys', async () => {
  const content = {
    step_one: 'A',
    step_two: 'B',
    kind: 'Kind',
    kind_other: 'Other',
    line_0: 'x',
    line_1: 'y',
    gender: 'Gender',
    gender_male: 'Male',
    save: 'Save',
    save_button: 'Go',
  };
  expect(await english.texts(content)).toEqual(content);
});

test('plurals of version 3 are read, and stay in that version', async () => {
  const content = { box: 'a box', box_plural: '{{count}} boxes' };
  const plural = '{count, plural, one {a bag} other {# bags}}';
  expect(await english.texts(content)).toEqual({
    box: '{count, plural, one {a box} other {{count} boxes}}',
  });
  expect(JSON.parse(await english.edit(content, { bag: plural }))).toEqual({
    ...content,
    bag: 'a bag',
    bag_plural: '{{count}} bags',
  });

  const russian = fileOf('ru', { source: { box: plural }, model: JSON.stringify(content) });
  const numbered = { box_0: 'A', box_1: 'B', box_2: 'C' };
  const texts = await russian.texts(numbered);
  expect([1, 3, 5, 21].map((count) => russian.runtime(texts)('box', { count }))).toEqual([
    ...'ABCA',
  ]);
  expect(JSON.parse((await russian.write(texts)).text)).toEqual(numbered);
});

test('an edit of one form changes only its line, and adds no form that the file did without', async () => {
  const layout =
    '{\n  "a_one": "{{ count }} \\u0041",\n  "a_few": "{{ count }} B",\n  "a_many": "C"\n}';
  const a = '{count, plural, one {{count} A} few {# D} many {C} other {C}}';
  expect(await fileOf('ru').edit(layout, { a })).toBe(layout.replace(' B', ' D'));
});

test('an edit keeps the links and spellings that still apply, and lists a link that goes', async () => {
  const layout = { app: 'Shop', hi: 'Hi {{- user.name}}, this is $t(app)' };
  expect((await english.texts(layout)).hi).toBe('Hi {user_name}, this is Shop');
  expect(JSON.parse(await english.edit(layout, { hi: 'Shop greets {user_name}' })).hi).toBe(
    '$t(app) greets {{- user.name}}',
  );
  expect(JSON.parse(await english.edit(layout, { app: 'Store' })).hi).toBe(layout.hi);
  expect((await english.write({ hi: 'Hi' }, layout, true)).losses).toEqual(['hi unsupported']);
  expect(JSON.parse(await english.edit(layout, { app: null }))).toEqual({
    hi: 'Hi {{- user.name}}, this is Shop',
  });
});

test('a new file spells placeholders as the source file did', async () => {
  const [entry] = await english.entries({ hi: 'Hi {{user.name}}' });
  const { text } = await fileOf('de').write([{ ...entry, text: 'Hallo {user_name}' }]);
  expect(JSON.parse(text)).toEqual({ hi: 'Hallo {{user.name}}' });
});

test('ICU from another format means the same to i18next', async () => {
  const french = fileOf('fr');
  const texts = {
    'cart.items': "Il y a {count, plural, =1 {un objet} other {# objets}}, c'est '{'tout'}'",
    who: '{context, select, bot {Un robot} other {{count, plural, one {Une} other {Des}}}}',
  };
  const { text, losses } = await french.write(texts);
  expect(losses).toEqual([]);
  for (const context of ['bot', 'x']) {
    expectSameRendering(
      french.runtime(texts),
      library('fr', JSON.parse(text)),
      Object.keys(texts),
      { context },
    );
  }
});

test('what i18next cannot express is listed', async () => {
  const { losses } = await english.write({
    exact: '{count, plural, =5 {five} other {#}}',
    two: '{count, plural, other {#}} {more, plural, one {a} other {b}}',
    named: '{n, plural, other {#}}',
    braces: "'{{'x'}}'",
  });
  expect(losses).toEqual([
    'exact plural-form',
    'two plural',
    'named unsupported',
    'braces unsupported',
  ]);
});

test('an untranslated plural is left with an empty string for each form', async () => {
  const polish = fileOf('pl', { source: { a: '{count, plural, one {x} other {y}}' } });
  expect(JSON.parse((await polish.write({ a: '' })).text)).toEqual({
    a_one: '',
    a_few: '',
    a_many: '',
    a_other: '',
  });
});

test('markup becomes tags where it is whole and the source text has it', async () => {
  const german = fileOf('de', { source: { a: '<b>x</b>' } });
  expect(await german.texts({ a: '<b>{{x}}<br></b> <i>y</i>' })).toEqual({
    a: "<b>{x}'<'br></b> '<'i>y'<'/i>",
  });
  expect(await fileOf('de', { syntax: { markup: 'text' } }).texts({ a: '<b>' })).toEqual({
    a: '<b>',
  });
});

test('a duplicate form is reported with its line, and the plural gets neither text', async () => {
  const content = '{"a_one": "x",\n"a_other": "y",\n"a_other": "z"}';
  expect(await english.read(content)).toMatchObject({
    problems: [{ code: 'duplicate-key', file: 'en.json', line: 3 }],
    sections: [{ entries: [{ name: 'a', text: null }] }],
  });
});

test('links in a circle are text, and links that multiply are refused', async () => {
  expect(await english.problems({ a: '$t(b)', b: '$t(a)', c: '$t(other:x)' })).toEqual([
    'b unresolved-link',
    'c unresolved-link',
  ]);
  const levels = Array.from({ length: 12 }, (_, level) => [
    `k${level}`,
    `$t(k${level + 1})`.repeat(9),
  ]);
  await expect(english.read({ ...Object.fromEntries(levels), k12: 'x' })).rejects.toMatchObject({
    problem: { code: 'message-too-long', line: expect.any(Number) },
  });
});

test('any file is valid ICU and comes back as it was', async () => {
  const text = jumble([
    '{{count}}',
    '{{',
    '}}',
    '{',
    "'",
    '#',
    '<b>',
    '</b>',
    '<br/>',
    '$t(a)',
    '$t(b, {"count": 2})',
    '$t(',
    ')',
    ', number',
    'x',
    ' ',
  ]);
  const key = jumble(
    ['a', 'b', '_one', '_other', '_plural', '_male', '_ordinal', '_0', '_zero'],
    3,
  );
  const content = fc
    .dictionary(key, text, { maxKeys: 6 })
    .map((strings) => JSON.stringify(strings));
  await expectReadOrRefused(english, content, (texts) => void english.runtime(texts));
});
