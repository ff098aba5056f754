import { expect, test } from 'vitest';
import { argumentsOf, parseMessage } from '../message/index.ts';
import { compileMessage, neededArguments } from './index.ts';

const parse = (text) => parseMessage(text, { extensions: true });
const LOCALES = { pluralLocale: 'en', formatLocales: ['da', 'en'] };

// Deployed builds read this format, so a change to a line here is a breaking one.
test.each([
  ['', '""'],
  ["It''s '{'plain}<br/>", `"It's {plain}<br/>"`],
  ['Hi, {name}', '["Hi, ",["name"]]'],
  ['{n, number}', '[["n","number"]]'],
  ['{n, number, percent}', '[["n","number",{"style":"percent"},"percent"]]'],
  ['{n, number, own}', '[["n","number",{},"own"]]'],
  ['{d, date, ::yMMM}', '[["d","date",{"year":"numeric","month":"short"}]]'],
  ['{d, time, ::j}', '[["d","time",{"hour":"numeric"}]]'],
  ['{n, plural, offset:1 =0 {} other {# x}}', '[["n",1,{"=0":[],"other":[0," x"]},1]]'],
  ['{n, selectordinal, other {x}}', '[["n",2,{"other":"x"}]]'],
  ['{k, select, __proto__ {x} other {y}}', '[["k",3,{"__proto__":"x","other":"y"}]]'],
  ['<a href={url} rel="me">x</a>', '[["a",4,"x",{"href":["url"],"rel":"me"}]]'],
  ['{v | trim | cut(2)}', '[["v",5,[["trim"],["cut",2]]]]'],
])('%s compiles to %s', (text, json) => {
  expect(JSON.stringify(compileMessage(parse(text)))).toBe(json);
});

test.each([
  ['Hi, {name}', {}],
  ['{n, plural, =1 {a} other {b}}', {}],
  ['{n, plural, one {a} other {b}}', { plural: 'en' }],
  ['<b>{n, number}</b>', { format: ['da', 'en'] }],
  ['{n, plural, one {a} other {#}}', { plural: 'en', format: ['da', 'en'] }],
])('%s carries only the locales that it needs', (text, locales) => {
  const body = compileMessage(parse(text));
  const expected = Object.keys(locales).length > 0 ? { body, ...locales } : body;

  expect(compileMessage(parse(text), LOCALES)).toEqual(expected);
});

test.each([
  'Plain',
  '{a} {b, number} {c, date} {d, time} {b}',
  '{n, plural, one {{k, select, x {<b>{deep}</b>} other {}}} other {#}}',
  '<a href={url} rel="me">{names | list} {day | date} {x | own}</a>',
])('%s needs the same arguments once compiled', (text) => {
  expect(neededArguments(compileMessage(parse(text), LOCALES))).toEqual(argumentsOf(parse(text)));
});
