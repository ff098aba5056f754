import { expect, test } from 'vitest';
import { argumentsOf, canRender, parseMessage, suppliedArguments } from './index.ts';

const syntax = { extensions: true };
const needs = (text) => argumentsOf(parseMessage(text, syntax));

test('each argument has the kind of its most specific use', () => {
  const text =
    '{n} {n, plural, other {<a href={url}>{k, select, other {{d, time}}}</a>}} {all | list} {x | own}';
  expect(Object.fromEntries(needs(text))).toEqual({
    n: 'number',
    a: 'tag',
    url: 'text',
    k: 'select',
    d: 'date',
    all: 'list',
    x: 'any',
  });
});

test('the app supplies what the source uses, the key declares and call sites pass', () => {
  const supplied = suppliedArguments({
    source: '{__proto__} {when}',
    declared: { gender: 'select', when: 'date' },
    passed: ['__proto__', 'count'],
  });
  expect([...supplied]).toEqual([
    ['__proto__', 'text'],
    ['when', 'any'],
    ['gender', 'select'],
    ['count', 'any'],
  ]);
});

test('without a parsable source nothing is known', () => {
  expect(suppliedArguments({ source: null, passed: ['a'] })).toBeUndefined();
  expect(suppliedArguments({ source: '{' })).toBeUndefined();
  expect(suppliedArguments({ source: '' })).toEqual(new Map());
});

test.each([
  ['{n}', '{n, plural, other {#}}', true],
  ['{n, number}', '{n}', true],
  ['{a} {b}', '{a}', true],
  ['{d} {d, date}', '{d} {d, time}', true],
  ['{a}', '{a} {b}', false],
  ['{a}', '{a, date}', false],
  ['{a}', '<a>x</a>', false],
  ['<a>x</a>', '{a | own}', false],
])('an app written for %s can render %s: %s', (source, text, expected) => {
  expect(canRender(needs(text), suppliedArguments({ source }, syntax))).toBe(expected);
});
