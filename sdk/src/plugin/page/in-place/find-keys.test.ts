import { expect, test } from 'vitest';
import { compileMessages } from '../../../compiler/index.ts';
import { findKeys } from './find-keys.ts';

const compiled = compileMessages({
  save: 'Save',
  'save.again': 'Save',
  hello: 'Hello {name}',
  'hello.world': 'Hello world',
  items: '{n, plural, =0 {No items} one {# item} other {# items}} in <b>your cart</b>',
  price: '{sum, number, currency}',
  bare: '{anything}',
  many: '{a}a{b}a{c}a{d}a{e}a{f}a{g}a{h}a{i}a{j}b',
});

function namesFor(shown: string[], used: string[] = []): string[] {
  const messages = Object.entries(compiled).map(([name, message]) => {
    return { key: { id: name }, message, isUsed: used.includes(name) };
  });
  const texts = shown.map((text) => ({ text, holder: {} as Element }));
  return findKeys(texts, messages)?.keys.map((key) => ('id' in key ? key.id : '')) ?? [];
}

test.each([
  ['a value', ['Hello  Ada\n'], ['hello']],
  ['the closest wording', ['Hello world'], ['hello.world']],
  ['a plural, from inside its tag', ['your cart', '1,200 items in your cart'], ['items']],
  ['a formatted number', ['12,00 €'], ['price']],
  ['keys with the same text', ['Save'], ['save', 'save.again']],
  ['a message inside another', ['Save', 'Hello Save'], ['save', 'save.again', 'hello']],
  ['a part of a joined text', ['» No items in your cart!'], ['items']],
  ['no message in other text', ['Order 66 from Berlin'], []],
  [
    'no message in a section that merely starts like one',
    ['Tea', `Hello ${'Tea '.repeat(50)}`],
    [],
  ],
  ['no message among very many ways to try', ['a'.repeat(2000)], []],
])('finds %s', (_, shown, names) => {
  expect(namesFor(shown)).toEqual(names);
});

test('of keys with the same text, takes those that the page asked for', () => {
  expect(namesFor(['Save'], ['save.again'])).toEqual(['save.again']);
});
