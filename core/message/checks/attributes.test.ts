import { expect, test } from 'vitest';
import { checkMessage } from '../index.ts';

function codesOf(text: string): string[] {
  const source = '<a href={url} to="/help" style="color: red">Help</a>';
  return checkMessage({ text, locale: 'de', source }, { extensions: true })
    .filter(({ severity }) => severity === 'error')
    .map(({ code }) => code);
}

test.each([
  'href="/de/hilfe" title="Data: alles" lang="en"',
  'to="/de/hilfe"',
  'style="color: red"',
])('a translation may write %s', (attributes) => {
  expect(codesOf(`<a ${attributes}>Hilfe</a>`)).toEqual([]);
});

test.each([
  'onclick="steal()"',
  'href=" Java\tScript:steal()"',
  'to="javascript:steal()"',
  'style="position: fixed"',
  'dangerouslySetInnerHTML={url}',
  'src="https://example.org/pixel"',
])('a translation may not write %s', (attributes) => {
  expect(codesOf(`<a ${attributes}>Hilfe</a>`)).toEqual(['unsafe-attribute']);
});
