import { expect, test } from 'vitest';
import { appFolder } from '../cli/testing/app-folder.ts';
import { findFiles } from './find-files.ts';

async function find(entry, paths, more = {}) {
  const { root } = appFolder(Object.fromEntries(paths.map((path) => [path, {}])));
  const config = { root, sourceLocale: 'en', files: [entry].flat(), ...more };
  const { files, problems } = await findFiles(config);
  return { found: files.map((file) => `${file.path} ${file.locale} ${file.namespace}`), problems };
}

test('a namespace may hold slashes, and the source locale comes first', async () => {
  const paths = ['l/de/shop/cart.json', 'l/en/common.json', 'l/de/notes.txt', 'l/de/._a.json'];
  expect(await find({ path: 'l/{locale}/{namespace}.json' }, paths)).toEqual({
    found: ['l/en/common.json en common', 'l/de/shop/cart.json de shop/cart'],
    problems: [],
  });
});

test.each([
  ['{namespace}_{locale}.json', 'my_app_pt_BR.json', 'pt-BR my_app'],
  ['{locale}-{namespace}.json', 'pt-BR-sign-in.json', 'pt-BR sign-in'],
  ['{namespace}/{locale}.json', 'a/b/sr@latin.json', 'sr-Latn a/b'],
  ['[app] (x)/{locale}/(a).{locale}.json', '[app] (x)/de/(a).de.json', 'de default'],
  ['./{locale}.json', './tok.json', 'tok default'],
])('%s reads %s', async (pattern, path, meaning) => {
  expect((await find({ path: pattern }, [path])).found).toEqual([`${path} ${meaning}`]);
});

test('the source locale may have a path of its own', async () => {
  const entry = { path: 'app.{locale}.json', source: 'app.json', namespace: 'app' };
  const { found, problems } = await find(entry, ['app.json', 'app.de.json', 'app.en.json']);
  expect(found).toEqual(['app.json en app', 'app.de.json de app']);
  expect(problems).toMatchObject([{ code: 'skipped-file', file: 'app.en.json' }]);
});

test('a file that names no locale is reported until an alias settles it', async () => {
  const paths = ['pirate.json', 'package.json', 'constructor.json'];
  const localeAliases = { pirate: 'en-x-pirate', package: null };
  const { found, problems } = await find({ path: '{locale}.json' }, paths, { localeAliases });
  expect(found).toEqual(['pirate.json en-x-pirate default']);
  expect(problems).toMatchObject([{ severity: 'warning', file: 'constructor.json' }]);
});

test('two spellings of one locale are an error', async () => {
  const { problems } = await find({ path: '{locale}.json' }, ['pt_BR.json', 'pt-BR.json']);
  expect(problems).toMatchObject([
    { code: 'duplicate-locale', severity: 'error', file: 'pt_BR.json' },
  ]);
});

test('a file that two entries match belongs to the first', async () => {
  const entries = [{ path: '{locale}/main.json' }, { path: '{locale}/{namespace}.json' }];
  const { found } = await find(entries, ['en/main.json', 'en/shop.json']);
  expect(found).toEqual(['en/main.json en default', 'en/shop.json en shop']);
});
