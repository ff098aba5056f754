import { resolve, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newFile } from './new-file.ts';

function pathFor(path, { locale = 'de', namespace = 'default', spellings = [] }) {
  const siblings = spellings.map((spelling) => ({ spelling }));
  const config = { sourceLocale: 'en', localeAliases: { pirate: 'en-x-pirate' } };
  return newFile(config, { entry: { path }, siblings }, { locale, namespace })?.path;
}

test.each([
  ['{locale}.json', 'pt-BR', [], 'pt-BR.json'],
  ['{locale}.json', 'pt-BR', ['de', 'zh_CN'], 'pt_BR.json'],
  ['{locale}.json', 'pt-BR', ['zh-cn'], 'pt-br.json'],
  ['{locale}.json', 'en-x-pirate', [], 'pirate.json'],
  ['{locale}.po', 'pt-BR', ['de'], 'pt_BR.po'],
  ['values-{locale}/strings.xml', 'pt-BR', [], 'values-pt-rBR/strings.xml'],
  ['values-{locale}/strings.xml', 'sr-Latn', [], 'values-b+sr+Latn/strings.xml'],
])('by %s, %s beside %j is %s', (pattern, locale, spellings, path) => {
  expect(pathFor(pattern, { locale, spellings })).toBe(path);
});

test.each(['../x', '/x', 'a/../../x', '..\\x', 'C:x', '.git/config', 'a//b', 'nul', 'a\nb'])(
  'the name %j gets no file',
  (name) => {
    expect(pathFor('l/{locale}/{namespace}.json', { namespace: name })).toBeUndefined();
    expect(pathFor('l/{locale}.json', { locale: name })).toBeUndefined();
  },
);

test('no namespace leads out of the folder', () => {
  const piece = fc.constantFrom('.', '..', '/', '\\', 'a', ' ', '$&', '{locale}');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (namespace) => {
      const path = pathFor('l/{namespace}/{locale}.json', { namespace });
      return path === undefined || resolve(path).startsWith(resolve('l') + sep);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
