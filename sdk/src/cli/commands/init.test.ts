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
  const files = ['a/en.json', 'b/en.json', 'b/de.json'];
  expect((await init(files)).files).toEqual([
    { path: 'b/{locale}.json' },
    { path: 'a/{locale}.json', namespace: 'a' },
  ]);
});

const android = '<resources><string name="a">A</string></resources>';
const po = 'msgid "A"\nmsgstr "Ah"\n';
const apple = '"a" = "A";';
const xliff = (languages, target = '') =>
  `<xliff version="2.0" ${languages}><file id="f"><unit id="a"><segment><source>A</source>${target}</segment></unit></file></xliff>`;

test.each([
  [
    'Android',
    {
      'res/values/strings.xml': android,
      'res/values-b+sr+Latn/strings.xml': android,
      'res/values/colors.xml': '<resources/>',
      'res/layout/id.xml': '<View/>',
    },
    { files: [{ path: 'res/values-{locale}/strings.xml', source: 'res/values/strings.xml' }] },
  ],
  [
    'Android, not yet translated',
    { 'res/values/strings.xml': android, 'res/values/keycodes.xml': android },
    { files: [{ path: 'res/values-{locale}/strings.xml', source: 'res/values/strings.xml' }] },
  ],
  [
    'Apple',
    {
      'App/Base.lproj/Localizable.strings': apple,
      'App/de.lproj/Localizable.strings': apple,
      'App/en.lproj/InfoPlist.strings': apple,
    },
    {
      files: [
        {
          path: 'App/{locale}.lproj/Localizable.strings',
          source: 'App/Base.lproj/Localizable.strings',
        },
        { path: 'App/{locale}.lproj/InfoPlist.strings', namespace: 'InfoPlist' },
      ],
    },
  ],
  [
    'gettext',
    { 'po/shop.pot': po.replace('Ah', ''), 'po/de.po': po },
    { files: [{ path: 'po/{locale}.po', source: 'po/shop.pot' }] },
  ],
  [
    'Django',
    { 'locale/pt_BR/LC_MESSAGES/django.po': po },
    { sourceLocale: 'en', files: [{ path: 'locale/{locale}/LC_MESSAGES/{namespace}.po' }] },
  ],
  [
    'Java',
    {
      'src/messages.properties': 'a=A',
      'src/messages_de.properties': 'a=Ah',
      'gradle.properties': 'a=1',
    },
    { files: [{ path: 'src/messages_{locale}.properties', source: 'src/messages.properties' }] },
  ],
  [
    'Rails',
    {
      'config/locales/en.yml': 'en:\n  a: A',
      'config/locales/devise.en.yml': 'en:\n  b: B',
      'config/database.yml': 'test:\n  a: b',
    },
    {
      files: [
        { path: 'config/locales/{locale}.yml' },
        { path: 'config/locales/devise.{locale}.yml', namespace: 'devise' },
      ],
    },
  ],
  [
    'XLIFF whose names tell no locale',
    {
      'master.xlf': xliff('srcLang="de"'),
      'done.xlf': xliff('srcLang="de" trgLang="en"', '<target>B</target>'),
    },
    { sourceLocale: 'de', files: [{ path: 'done.xlf', source: 'master.xlf' }] },
  ],
  [
    'Angular',
    {
      'messages.xlf': xliff('srcLang="en-CH"'),
      'messages.de.xlf': xliff('srcLang="en-CH" trgLang="de"', '<target>B</target>'),
    },
    { sourceLocale: 'en-CH', files: [{ path: 'messages.{locale}.xlf', source: 'messages.xlf' }] },
  ],
  [
    'i18next',
    { 'public/locales/en/a.json': { a: 'Hi {{name}}' }, 'public/locales/en/b.json': texts },
    { files: [{ path: 'public/locales/{locale}/{namespace}.json', format: 'i18next' }] },
  ],
  [
    'a spreadsheet',
    { 'texts.csv': 'key,fr,de\na,A,B', 'prices.csv': 'id,price\n1,2' },
    { sourceLocale: 'fr', files: [{ path: 'texts.csv' }] },
  ],
])('%s', async (_, files, config) => {
  const { sourceLocale, files: entries } = await init(files);
  expect({ sourceLocale, files: entries }).toEqual({ sourceLocale: 'en', ...config });
});

test("the app's own set-up gives the source locale and the fallbacks", async () => {
  const setUp = "init({ fallbackLng: { 'de-CH': ['fr', 'it'], gl: ['es'], default: ['de'] } });";
  const files = {
    'src/i18n.ts': setUp,
    'l/de.json': texts,
    'l/fr.json': { ...texts, bye: 'Salut' },
  };
  expect(await init(files)).toMatchObject({
    sourceLocale: 'de',
    fallbacks: { 'de-CH': ['fr', 'it'], gl: ['es'] },
  });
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

test('a setting in a comment is not in force', async () => {
  const files = {
    'config/application.rb': '  # config.i18n.default_locale = :de\n',
    'config/locales/en.yml': 'en:\n  a: A',
    'config/locales/de.yml': 'de:\n  a: Ah',
  };
  expect((await init(files)).sourceLocale).toBe('en');
});

test.each([
  [{ 'l/en.json': texts, 'l/de.json': texts, 'l/progress.json': { de: 80 } }],
  [{ 'values/strings.xml': android, 'values-night/strings.xml': android }],
])('what lies among the locale files without being one is not warned of: %j', async (files) => {
  const app = appFolder(files);
  await app.run('init');
  expect(JSON.parse((await app.run('check --json')).stdout).problems).toEqual([]);
});

test.each([
  [['src/a.ts', 'lib/a.rb', 'packages/a/b.ts'], ['src']],
  [['packages/a/b.ts'], ['packages']],
  [['package.json'], ['src']],
  [['app/Main.kt'], undefined],
])('with %j, the sources are in %j', async (paths, folders) => {
  expect((await init(paths)).sources?.map((glob) => glob.split('/')[0])).toEqual(folders);
});

test.each([
  [{ a: 'Read <0>this</0>', b: '<1>Go</1>', c: '<b>Now</b>' }, 'text'],
  [{ a: 'A <b>slip</i>', b: '<b>Go</b>' }, undefined],
])('the source texts %j get the markup %s', async (source, markup) => {
  expect((await init({ 'en.json': source })).markup).toBe(markup);
});

test("a library's YAML files are in its format, but not those of Rails beside them", async () => {
  const { files } = await init({
    'package.json': { dependencies: { 'vue-i18n': '11' } },
    'locales/en.yml': 'cars: car | cars',
    'locales/de.yml': 'cars: Auto | Autos',
    'config/locales/en.yml': '---\nen:\n  a: A',
  });
  expect(files.map(({ format }) => format)).toEqual(['vue-i18n', undefined]);
});
