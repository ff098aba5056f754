import { expect, test } from 'vitest';
import { replaceText } from './replace-text.ts';

test.each([
  ['name: {name}', { find: 'name', replace: 'nom' }, 'nom: {name}'],
  ['{n,plural,other{other}}', { find: 'other', replace: '#' }, "{n,plural,other{'#'}}"],
  ['<b>b</b><br/>', { find: 'b', replace: 'c' }, '<b>c</b><br/>'],
  ['le {name}', { find: 'le ', replace: "l'" }, "l''{name}"],
  ['Cart cart', { find: 'cart', replace: '$&', matchCase: true }, 'Cart $&'],
  ['Кот котёл', { find: 'кот', replace: 'пёс', wholeWords: true }, 'пёс котёл'],
  ['cafe\u0301 (1)', { find: 'café (1)', replace: 'bar' }, 'bar'],
  ['{broken', { find: 'broken', replace: 'x' }, '{broken'],
])('in %j, %j gives %j', (message, replacement, expected) => {
  expect(replaceText(message, replacement)).toBe(expected);
});
