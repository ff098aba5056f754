import { expect, test } from 'vitest';
import { fileAt } from '../testing/files.ts';
import { parseXml, textOf } from './tree.ts';

test('entities that the file declares are expanded', () => {
  const { root } = parseXml(
    '<!DOCTYPE r [<!ENTITY a "Shop&#33;"><!ENTITY b "&a; &amp;">]><r>&b;&#xe9;</r>',
  );
  expect(textOf(root)).toBe('Shop! &é');
});

const doubling = Array.from(
  { length: 7 },
  (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(20)}">`,
);

test.each([
  ['<!DOCTYPE r [<!ENTITY a SYSTEM "other.xml">]>\n<r>&a;</r>', /^2:\d+: .* is never fetched/],
  [
    `<!DOCTYPE r [<!ENTITY e0 "text">${doubling.join('')}]>\n<r>&e7;</r>`,
    /^2:\d+: .* past the limit/,
  ],
  ['<!DOCTYPE r [<!ENTITY a "&a;">]><r>&a;</r>', /past the limit/],
  ['<r>&nbsp;</r>', /"&nbsp;" is not declared/],
  ['<r>\n<a>Q & A</a>\n<a>x;</a></r>', /^2:6: .*&amp;/],
  ['<r>\n<a>cut', /^2:7: .* cut off/],
  ['<r>\n<a></b></r>', /^2:\d+: This is not valid XML/],
  ['<a>'.repeat(65), /64 levels/],
])('%j is refused with its place', (text, message) => {
  expect(() => parseXml(text)).toThrow(message);
});

test('a file stays in its encoding, with references for what that lacks', async () => {
  const file = fileAt('values-fr/strings.xml', 'android', 'fr');
  const content = (encoding: string, text: string) =>
    `<?xml version="1.0" encoding="${encoding}"?><resources><string name="a">${text}</string></resources>`;
  const latin1 = (text: string) => Buffer.from(content('ISO-8859-1', text), 'latin1');
  const utf16 = (text: string) => Buffer.from(`\uFEFF${content('UTF-16', text)}`, 'utf16le');
  expect([await file.texts(latin1('Thé')), await file.texts(utf16('Thé'))]).toEqual([
    { a: 'Thé' },
    { a: 'Thé' },
  ]);
  expect((await file.write({ a: 'é€' }, latin1('Thé'))).bytes).toEqual(latin1('é&#8364;'));
  expect((await file.write({ a: 'é€' }, utf16('Thé'))).bytes).toEqual(utf16('é€'));
});
