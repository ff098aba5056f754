import { expect, test } from 'vitest';
import { readTmx, writeTmx } from './index.ts';

const file = (body: string, declaration = '') =>
  `${declaration}<tmx version="1.4"><header srclang="en-US" o-tmf="Other"/><body>${body}</body></tmx>`;
const unit = (en: string, de: string) =>
  `<tu><tuv xml:lang="EN-US"><seg>${en}</seg></tuv><tuv lang="de_DE"><seg>${de}</seg></tuv></tu>`;
const texts = (bytes: Uint8Array) =>
  readTmx(bytes, {}).units.map((read) => read.map(({ text }) => text));

test('any message comes back as it was written', () => {
  const units = [
    "{n, plural, =0 {It''s empty} other {<b>#</b> & '{'more'}'}}",
    ' a\r\nb <br/> {when, date, short} ',
    "L'été",
  ].map((text) => [{ locale: 'en', text }]);

  expect(readTmx(Buffer.from(writeTmx(units, { sourceLocale: 'en' })), {}).units).toEqual(units);
});

test('another tool’s codes become arguments and tags that pair up across languages', () => {
  const bold = (text: string) => `<bpt i="1" x="1">{\\b </bpt>${text}<ept i="1">}</ept>`;
  const [first, second] = ['<ph x="2">%1$s</ph>', '<ph x="3">%2$s</ph>'];
  const body = [
    unit(`${first} ${bold('likes')} ${second}`, `${second} ${bold('gefällt')} ${first}`),
    unit('Use <hi>{ and</hi> &lt;b', "d'{name}"),
  ];

  expect(texts(Buffer.from(file(body.join(''))))).toEqual([
    ['{0} <t1>likes</t1> {2}', '{2} <t1>gefällt</t1> {0}'],
    ["Use '{' and '<'b", "d''{name}"],
  ]);
});

test('UTF-16 and a declared code page are read', () => {
  const body = unit('Size', 'Größe');
  const latin1 = Buffer.from(file(body, '<?xml version="1.0" encoding="ISO-8859-1"?>'), 'latin1');

  expect(texts(latin1)).toEqual([['Size', 'Größe']]);
  expect(texts(Buffer.from(`\uFEFF${file(body)}`, 'utf16le'))).toEqual([['Size', 'Größe']]);
});

test('other XML is refused by name', () => {
  expect(() => texts(Buffer.from('<xliff/>'))).toThrow('starts with <xliff>, not <tmx>');
});
