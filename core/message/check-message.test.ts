import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { syntaxCodes } from './checks/syntax.ts';
import { checks } from './checks/table.ts';
import cases from './fixtures/checks.json';
import { extendedText } from './fixtures/generated-messages.ts';
import { checkMessage, parseIfSound, suppliedArguments } from './index.ts';

const boxes = '{n, plural, one {# box} other {# boxes}}';
const gendered = '{g, select, female {her} male {his} other {their}}';
const extensions = { extensions: true };

describe.each(cases)('$locale: $text', ({ finding, markup, why = '', ...input }) => {
  test(`is found to be: ${finding}`, () => {
    const problems = checkMessage(input, { markup });
    expect(problems[0]?.severity ?? 'none').toBe(finding);
    expect(parseIfSound(input, { markup }) === undefined).toBe(finding === 'error');

    const offer = /Offer (?!quoting)(.*)\.$/.exec(why)?.[1];
    if (offer) {
      expect(problems[0].message).toContain(offer);
      expect(checkMessage({ ...input, text: problems[0].fix.text })).toEqual([]);
    }
  });
});

test.each([
  ['Frag <desk@example.org>', /'<desk@example.org>'.*markup to "text"/],
  ["Artikel{count > 1 ? 'n' : ''}", /use a plural/],
  ['{name | upper}', /“extensions” setting/],
])('the sentence for %s says what to do', (text, advice) => {
  expect(checkMessage({ text, locale: 'de' })[0].message).toMatch(advice);
});

// The text, with the problem's place between « and »; the fixed text; the source and other input.
const findings = [
  ['invalid-character', 'a«\0»', 'a'],
  ['invalid-character', 'a«\ud83d»', 'a'],
  ['unclosed-brace', 'Hi «{name»', 'Hi {name}'],
  ['unclosed-brace', '«{n», plural, other {x}', '{n, plural, other {x}}'],
  ['empty-argument', 'Tippe «{}»', "Tippe '{}'"],
  ['malformed-argument', '«{{ name }}»', '{name}'],
  ['malformed-argument', '«{»{n, plural, other {x}}', '{n, plural, other {x}}'],
  ['malformed-argument', '«{n; »plural, other {x}}', '{n, plural, other {x}}'],
  ['unknown-argument-type', '{n«，»plural, other {x}}', '{n, plural, other {x}}'],
  ['malformed-argument', '«{mon nom}»', '{name}', '{name}'],
  ['missing-argument-type', '{n«,»}', '{n}'],
  ['unknown-argument-type', '{n, «Mehrzahl», one {a} other {b}}', '{n, plural, one {a} other {b}}'],
  ['unknown-argument-type', '{n, «one» {a} other {b}}', '{n, plural, one {a} other {b}}'],
  ['missing-comma', '{n, «plural» other {b}}', '{n, plural, other {b}}'],
  ['missing-format', '{n, number«, »}', '{n, number}'],
  ['unclosed-format-quote', "{d, date, «'»at}"],
  ['invalid-skeleton', '{d, date, «::YYYY»}'],
  ['invalid-offset', '{n, plural, «offset:»x other {b}}'],
  ['missing-branches', '{n, «plural»}'],
  ['invalid-selector', '{n, plural, «= 0» {a} other {b}}', '{n, plural, =0 {a} other {b}}'],
  ['missing-branch-text', '{n, plural, other {b} «Kisten»'],
  ['text-between-branches', '{n, plural, one {a}«,» other {b}}', '{n, plural, one {a} other {b}}'],
  ['duplicate-branch', '{n, plural, one {a} «one» {b} other {c}}'],
  ['missing-other', '{n, plural, one {a} «otro» {b}}', '{n, plural, one {a} other {b}}'],
  ['invalid-tag', 'Frag «<desk@example.org>»', "Frag '<desk@example.org>'"],
  ['unclosed-tag', '<b>fett«<b>»', '<b>fett</b>'],
  ['unclosed-tag', 'im «<head>»', "im '<head>'", 'in the header'],
  ['unopened-tag', 'fett«</b>»'],
  ['mismatched-tag', '<b>fett«</i>»', '<b>fett</b>'],
  ['brace-in-tag', '<b>a«}»</b>'],
  ['extensions-off', '<a «href»="x">y</a>'],
  ['invalid-pipe', '{a | cut(1 «2»)}', undefined, undefined, extensions],
  ['invalid-attribute', '<a «href="/u/{id}"»>y</a>', undefined, undefined, extensions],
  ['swallowed-argument', "Voir l«'{topic}»", "Voir l''{topic}", '{topic}'],
  ['swallowed-argument', "Voir l«'{topic}»", "Voir l''{topic}", undefined, { isSource: true }],
  ['swallowed-argument', "«'{a}'» löschen", "''{a}'' löschen", 'Delete "{a}"'],
  ['swallowed-argument', "l«'{a} et l'»{b}", "l''{a} et l''{b}", '{a} {b}'],
  ['swallowed-argument', "{n, plural, other {l«'# x}}»", "{n, plural, other {l''# x}}", boxes],
  ['swallowed-tag', "<b>dell«'</b>»", "<b>dell''</b>", '<b>of</b>'],
  ['swallowed-tag', "l«'<b>x</b>»", "l''<b>x</b>", '<b>x</b>', { markup: 'text' }],
  ['unknown-argument', '«{nmae}» {a}', '{name} {a}', '{name} {a} {b}'],
  ['unknown-argument', '«{z», plural, other {#}}', '{n, plural, other {#}}', boxes],
  ['unknown-argument', '«{constructor}»', undefined, 'Hi'],
  ['unknown-argument', '<a href=«{u}»>x</a>', undefined, '<a>x</a>', extensions],
  ['unknown-tag', '«<fett>»fett</fett>', '<b>fett</b>', '<b>bold</b>'],
  ['wrong-argument-kind', '«{name, date}»', '{name}', '{name}'],
  ['wrong-argument-kind', '«{d}»', '{d, date, long}', '{d, date, long}'],
  ['wrong-argument-kind', '«<name>»x</name>', undefined, '{name}'],
  ['wrong-argument-kind', '«{b}»', undefined, '<b>x</b>'],
  ['wrong-argument-kind', '<a>«{a}»</a>', undefined, undefined, { isSource: true }],
  [
    'unknown-plural-category',
    '{n, plural, «eins» {a} other {b}}',
    '{n, plural, one {a} other {b}}',
  ],
  ['unknown-plural-category', '{n, plural, «1» {a} other {b}}', '{n, plural, =1 {a} other {b}}'],
  [
    'translated-select-case',
    '{g, select, «weiblich» {a} male {b} other {c}}',
    '{g, select, female {a} male {b} other {c}}',
    gendered,
  ],
  ['select-on-number', '{n, «select», one {a} other {b}}', '{n, plural, one {a} other {b}}', boxes],
  ['unusable-skeleton', '{p, number, «::currency/EURO»}'],
  ['unusable-skeleton', '{p, number, «::unit/parsec» }'],
  ['missing-currency', '{p, number, «currency»}', undefined, '{p, number}'],
  ['translated-format', '{t, time, «kurz»}', '{t, time, short}', '{t, time, short}'],
  ['unknown-formatter', '{a | «uper»}', '{a | upper}', '{a}', extensions],
  ['unknown-formatter-option', "{a | «list('oder')»}", undefined, '{a | list}', extensions],
  ['unknown-formatter-option', "{a | «currency('€')»}", undefined, '{a}', extensions],
  ['omitted-argument', '«Hallo»', undefined, 'Hi {name}'],
  ['omitted-tag', '«fett»', undefined, '<b>bold</b>'],
  ['omitted-select-case', '{g, «select», male {b} other {c}}', undefined, gendered],
  ['missing-plural-category', '{n, «plural», other {#}}'],
  [
    'unused-plural-category',
    '{n, plural, «one» {a} other {b}}',
    '{n, plural, =1 {a} other {b}}',
    undefined,
    { locale: 'ja' },
  ],
  [
    'hidden-count',
    '{n, plural, «one {1}» few {#} many {#} other {#}}',
    undefined,
    undefined,
    { locale: 'ru' },
  ],
  [
    'literal-pound',
    '{n, plural, one {a} other {{k, select, other {«#» b}}}}',
    '{n, plural, one {a} other {{k, select, other {{n, number} b}}}}',
  ],
  ['quoted-argument', "Delete «'{a}'»?", "Delete ''{a}''?", undefined, { isSource: true }],
  ['unknown-format', '{d, date, «dd.MM.»}'],
  ['stray-brace', '{a}«}»', '{a}'],
  ['over-max-length', '«<b>Größe</b>»', undefined, undefined, { maxLength: 4 }],
];

test.each(findings)('%s is found in %j', (code, marked, fixed, source, more) => {
  const input = { text: marked.replace(/[«»]/g, ''), locale: 'de', source, ...more };
  const problems = checkMessage(input, more);

  const place = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  expect(problems).toMatchObject([{ code, ...place }]);
  expect(problems[0].fix?.text).toBe(fixed);
  expect(parseIfSound(input, more) === undefined).toBe(problems[0].severity === 'error');
});

test.each([
  ['a plural on a plain argument', boxes, '{n} boxes'],
  ['exact matches for a whole category', '{n, plural, =1 {a} other {b}}', boxes],
  ['a select that the source lacks', gendered, '{g}'],
  ['an example that the source quotes too', "'{a}' wird {a}", "'{a}' gives {a}"],
  ['quoted text that names no argument', "Tippe '{x}' {a}", '{a}'],
  ['a format that the app defines', '{p, number, currency}', '{p, number, currency}'],
  ['a formatter of the source text', '{a | own(2)}', '{a | own}', extensions],
  ['an option of a built-in formatter', "{a | currency('EUR', 'narrow')}", '{a}', extensions],
  ['a declared formatter', '{a | own}', '{a}', { ...extensions, formatters: ['own'] }],
  ['a warning that is switched off', 'Hallo', '{a}', { checks: { 'omitted-argument': false } }],
  ['any argument without a source', '{a}', null],
  ['a hashtag in a select', '{n, plural, one {} other {{k, select, other {#{k}}}}}', null],
])('%s is no problem', (_, text, source, settings) => {
  expect(checkMessage({ text, source, locale: 'de' }, settings)).toEqual([]);
});

test('an argument that call sites pass is supplied', () => {
  const supplied = suppliedArguments({ source: 'Boxes', passed: ['n'] });
  expect(checkMessage({ text: boxes, source: 'Boxes', supplied, locale: 'de' })).toEqual([]);
});

test('an error cannot be switched off', () => {
  const settings = { checks: { 'unknown-argument': false } };
  expect(checkMessage({ text: '{a}', source: '', locale: 'de' }, settings)).toHaveLength(1);
});

test('a message full of faults gets a bounded answer', () => {
  expect(checkMessage({ text: '{a}'.repeat(20_000), source: '', locale: 'de' })).toHaveLength(10);
});

test('the bulk path agrees with the explaining one', () => {
  fc.assert(
    fc.property(extendedText, extendedText, fc.boolean(), (text, source, isSource) => {
      const input = { text, source, isSource, locale: 'pl' };
      const problems = checkMessage(input, extensions);
      const isBroken = problems.some(({ severity }) => severity === 'error');
      expect(parseIfSound(input, extensions) === undefined).toBe(isBroken);
      expect(problems.every(({ start, end }) => start <= end && end <= text.length)).toBe(true);
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test('the manual lists every code', () => {
  const manual = readFileSync(new URL('../../docs/messages.md', import.meta.url), 'utf8');
  const codes = [...syntaxCodes, ...checks.map(({ code }) => code)];
  expect(codes.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});
