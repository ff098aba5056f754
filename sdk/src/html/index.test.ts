import { expect, test } from 'vitest';
import { compileMessages } from '../compiler/index.ts';
import { createI18n, type Values } from '../runtime/index.ts';
import { createHtml } from './index.ts';

const ATTACK = '<img src=x onerror="steal()">';
const ESCAPED = '&lt;img src=x onerror=&quot;steal()&quot;&gt;';

function render(text: string, values: Values, key = 'text'): string {
  const messages = compileMessages({ text }, { extensions: true });
  const formatters = { same: (value: unknown) => value };
  return createHtml(createI18n({ locale: 'en', messages, formatters, onError() {} }))(key, values);
}

test('a tag becomes another name, a name with attributes, or what a function makes of it', () => {
  const greet = (b: unknown): string => render('Hello <b>{name}</b>', { name: 'Ada', b });

  expect(greet('strong')).toBe('Hello <strong>Ada</strong>');
  expect(greet({ tag: 'div', attributes: { id: 'x', hidden: true, title: null } })).toBe(
    'Hello <div id="x" hidden>Ada</div>',
  );
  expect(greet((children: string) => `<i>${children}</i>`)).toBe('Hello <i>Ada</i>');
});

test('tags nest, and may close themselves', () => {
  expect(render('<b>a<br/><i>b & c</i></b><icon/>', { b: 'b', i: 'em', br: 'br', icon: 'i' })).toBe(
    '<b>a<br><em>b &amp; c</em></b><i></i>',
  );
});

test.each([
  ['an argument', '{v}', ATTACK],
  ['a pipe', '{v | same}', ATTACK],
  ['an array', '{v}', [ATTACK]],
  ['an object that looks like markup', '{v}', { html: ATTACK, toString: () => ATTACK }],
  ["the message's own text", `'${ATTACK}'`, ''],
])('%s stays text', (_, text, v) => {
  expect(render(text, { v })).toBe(ESCAPED);
  expect(render(`<b>${text}</b>`, { v, b: (children: string) => children })).toBe(ESCAPED);
});

test('a value that spells a self-closing tag stays text', () => {
  expect(render('{v}<br/><hr/>', { v: '<br/>', br: 'br' })).toBe('&lt;br/&gt;<br>&lt;hr/&gt;');
});

test('a missing key stays text', () => {
  expect(render('', {}, ATTACK)).toBe(ESCAPED);
});

test.each([
  'onclick="steal()"',
  'ONMOUSEOVER="steal()"',
  'style="position:fixed"',
  'id="login"',
  'href="javascript:steal()"',
  'HREF=" \u0001java\nscript:steal()"',
  'href="data:text/html,x"',
  'href={url}',
  'xlink:href="/x"',
])("a message's %s is dropped", (attribute) => {
  const text = `<a ${attribute}>go</a>`;
  const url = 'javascript:steal()';

  expect(render(text, { a: 'a', url })).toBe('<a>go</a>');
  expect(render(text, { a: (_: string, all: object) => JSON.stringify(all), url })).toBe('{}');
});

test("harmless attributes are kept and escaped, and the app's own win", () => {
  const a = { tag: 'a', attributes: { target: '_self' } };
  expect(render('<a href={url} TARGET="_blank">go</a>', { a, url: '/?a=1&b="><i' })).toBe(
    '<a href="/?a=1&amp;b=&quot;&gt;&lt;i" target="_self">go</a>',
  );
});

test.each(['img onerror=steal()', 'script', undefined, {}])(
  'a tag that is given %j shows only its text',
  (b) => {
    expect(render('<b>text</b>', { b })).toBe('text');
  },
);
