import { expect, test } from 'vitest';
import { appFolder } from '../testing/app-folder.ts';

const texts = { hello: 'Hello' };

async function init(files, flags = '') {
  const app = appFolder(
    Array.isArray(files) ? Object.fromEntries(files.map((path) => [path, texts])) : files,
  );
  expect((await app.run(`init ${flags}`)).code).toBe(0);
  return JSON.parse(app.read('localoom.config.json'));
}

test.each([
  [['src/i18n/en.json', 'src/i18n/pt_BR.json'], [{ path: 'src/i18n/{locale}.json' }]],
  [['en.json', 'de.json', 'tsconfig.json'], [{ path: '{locale}.json' }]],
  [['l/en/a.json', 'l/de/shop/b.json'], [{ path: 'l/{locale}/{namespace}.json' }]],
  [['l/cart.en.json', 'l/cart.de.json'], [{ path: 'l/cart.{locale}.json', namespace: 'cart' }]],
  [
    ['l/messages.json', 'l/messages.de.json'],
    [{ path: 'l/messages.{locale}.json', source: 'l/messages.json' }],
  ],
  [
    ['l/en.json', 'users/id.json', 'node_modules/x/en.json', 'dist/en.json', 'dist/de.json'],
    [{ path: 'l/{locale}.json' }],
  ],
  [[], [{ path: 'locales/{locale}.json' }]],
])('%j gives %j', async (paths, files) => {
  expect((await init(paths)).files).toEqual(files);
});

test("two apps' files are not mixed into one namespace", async () => {
  const app = appFolder({ 'a/en.json': texts, 'b/en.json': texts, 'b/de.json': texts });
  expect((await app.run('init')).stdout).toMatch(/Found 2 files.*b\/\{locale\}[^]*Left out a\//);
});

test('without English, the fullest locale is the source', async () => {
  const files = { 'de.json': texts, 'fr.json': { ...texts, bye: 'Salut' } };
  expect((await init(files)).sourceLocale).toBe('fr');
  expect((await init(files, '--source-locale de')).sourceLocale).toBe('de');
});

test('name, markup and extensions follow the project', async () => {
  const files = {
    'package.json': { name: '@acme/Web_Shop', devDependencies: { 'svelte-i18n': '4' } },
    'en.json': { hello: 'Hello {name | upper}' },
  };
  expect(await init(files, '--url http://localhost:4000/')).toMatchObject({
    url: 'http://localhost:4000',
    project: 'web-shop',
    markup: 'text',
    extensions: true,
  });
});

test('an existing config is replaced only by force', async () => {
  const app = appFolder({ 'localoom.config.json': 'mine', 'en.json': texts });
  expect((await app.run('init')).code).toBe(2);
  expect(app.read('localoom.config.json')).toBe('mine');
  await app.run('init --force');
  expect((await app.run('check')).stdout).toContain('Checked 1 message in 1 file');
});
