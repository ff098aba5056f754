import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { startService } from '../../../../server/testing/index.ts';
import { shopsOn } from '../testing/shop.ts';

const service = await startService();
const shop = await shopsOn(service);
const gettext = { files: [{ path: 'locales/{locale}.po', source: 'locales/shop.pot' }] };

test("a file's states are merged like its texts, and a draft does not ship", async () => {
  const po = (a, b) => `${a}msgid "A"\nmsgstr "Ah"\n\n${b}msgid "B"\nmsgstr "Be"\n`;
  const fuzzy = '#, fuzzy\n';
  const app = shop({ 'de.po': po(fuzzy, fuzzy) }, gettext);
  await app.run('push');
  await app.run('publish');
  const { cdnUrl } = (await app.api('GET')).body;
  const shipped = await service.app.inject(`${new URL(cdnUrl).pathname}/messages/de/default.json`);
  expect(shipped.json()).toEqual({ A: 'A', B: 'B' });

  await app.save('A', 'de', 'Ah', 'translated');
  app.write({ 'locales/de.po': po(fuzzy, '') });
  await app.run('push');
  expect([await app.stored('A', 'de'), await app.stored('B', 'de')]).toMatchObject([
    { state: 'translated' },
    { state: 'translated' },
  ]);
  await app.run('pull');
  expect(app.read('locales/de.po')).toBe(po('', ''));
});

test('a pruned key is not brought back by a translated file that repeats its source', async () => {
  const po = (a, b) => `msgid "A"\nmsgstr "${a}"\n\nmsgid "B"\nmsgstr "${b}"\n`;
  const app = shop({ 'shop.pot': po('', ''), 'de.po': po('Ah', '') }, gettext);
  await app.run('push');
  app.write({ 'locales/shop.pot': 'msgid "A"\nmsgstr ""\n' });
  await app.run('push --prune');
  app.write({ 'locales/de.po': po('Neu', '') });
  await app.run('push');
  expect((await app.api('GET', '/keys')).body.items).toMatchObject([{ name: 'A' }]);
});

test('what a pull could not express is listed, and not pushed back', async () => {
  const xml = (a) =>
    `<resources>\n  <string name="a">${a}</string>\n  <string name="b">B</string>\n</resources>\n`;
  const files = [
    { path: 'locales/values-{locale}/strings.xml', source: 'locales/values/strings.xml' },
  ];
  const app = shop({ 'values/strings.xml': xml('Hi %s') }, { files });
  const select = '{0, select, me {Hi you} other {Hi {0}}}';
  await app.run('push');
  await app.save('a', 'en', select);

  expect((await app.json('pull')).problems).toMatchObject([{ severity: 'warning', key: 'a' }]);
  app.write({
    'locales/values/strings.xml': app.read('locales/values/strings.xml').replace('>B<', '>Bee<'),
  });
  expect((await app.json('push')).counts).toMatchObject({ changed: 1, conflicts: 0 });
  expect((await app.stored('a', 'en')).text).toBe(select);
});

test('a new plural goes to the .stringsdict, which wins over the .strings file', async () => {
  const files = ['strings', 'stringsdict'].map((kind) => ({
    path: `locales/{locale}.lproj/Localizable.${kind}`,
  }));
  const app = shop({ 'en.lproj/Localizable.strings': '"a" = "A";\n' }, { files });
  await app.run('push');
  const source = '{count, plural, one {# box} other {# boxes}}';
  await app.api('POST', '/keys', { name: 'boxes', source });
  expect((await app.json('pull')).files).toMatchObject([{ path: expect.stringMatching(/dict$/) }]);

  app.write({ 'locales/en.lproj/Localizable.strings': '"a" = "A";\n"boxes" = "Boxes";\n' });
  expect((await app.json('push')).counts).toMatchObject({ changed: 0, conflicts: 0 });
  expect(await app.json('pull')).toMatchObject({ files: [], counts: { ahead: 0 } });
});

test('one spreadsheet takes every locale and namespace of a project that came as JSON', async () => {
  const byNamespace = { files: [{ path: 'locales/{locale}/{namespace}.json' }] };
  const first = shop(
    { 'en/a.json': { x: 'X' }, 'en/b.json': { y: 'Y' }, 'de/b.json': { y: 'Ypsilon' } },
    byNamespace,
  );
  await first.run('push');
  const second = shop({}, { project: first.project, files: [{ path: 'texts.csv' }] });
  await second.run('pull');
  const table = '\uFEFFnamespace,key,en,de\r\na,x,X,\r\nb,y,Y,Ypsilon\r\n';
  expect(second.read('texts.csv')).toBe(table);

  second.write({ 'texts.csv': table.replace('X,', 'X,Iks') });
  expect((await second.json('push')).counts).toMatchObject({ added: 1, changed: 0 });
  expect((await first.json('pull')).files).toMatchObject([{ path: 'locales/de/a.json', added: 1 }]);
});

test('a link to another namespace shows its text as i18next does, and follows it', async () => {
  const resources = {
    en: {
      common: { ok: 'OK', shop: 'Shop', box_one: 'a box', box_other: '{{count}} boxes' },
      cart: { ask: 'Press $t(common:ok)', left: '$t(common:box) in $t(shop, {"ns": "common"})' },
    },
    de: {
      common: { ok: 'Gut', box_one: 'eine Kiste', box_other: '{{count}} Kisten' },
      cart: { ask: 'Drücke $t(common:ok)', left: '$t(common:box) im $t(common:shop)' },
    },
  };
  const files = Object.entries(resources).flatMap(([locale, namespaces]) =>
    Object.entries(namespaces).map(([name, texts]) => [`${locale}/${name}.json`, texts]),
  );
  const app = shop(Object.fromEntries(files), {
    files: [{ path: 'locales/{locale}/{namespace}.json' }],
  });
  expect((await app.json('check')).problems).toEqual([]);
  expect((await app.json('push')).problems).toEqual([]);
  expect(await app.json('pull')).toMatchObject({ files: [], counts: { ahead: 0 } });

  const t = await createInstance().init({ resources, fallbackLng: 'en', defaultNS: 'cart' });
  for (const lng of ['en', 'de']) {
    const message = new IntlMessageFormat((await app.stored('left', lng)).text, lng);
    for (const count of [0, 1, 2]) {
      expect(message.format({ count })).toBe(t('left', { lng, count }));
    }
  }

  await app.save('ok', 'de', 'Fein');
  const { body: exported } = await app.api('GET', '/export?locale=de&namespace=cart');
  expect(exported).toEqual(resources.de.cart);
  await app.run('pull');
  await app.run('push');
  expect((await app.stored('ask', 'de')).text).toBe('Drücke Fein');

  await app.save('ask', 'de', 'Klicke Fein');
  await app.run('pull');
  expect(JSON.parse(app.read('locales/de/cart.json')).ask).toBe('Klicke $t(common:ok)');
  expect(await app.json('push')).toMatchObject({ counts: { changed: 0 }, problems: [] });
});

test('links that lead in a circle through two namespaces are text', async () => {
  const app = shop(
    { 'en/a.json': { x: '$t(b:y)' }, 'en/b.json': { y: '$t(a:x)' } },
    { files: [{ path: 'locales/{locale}/{namespace}.json' }] },
  );
  expect((await app.json('push')).problems).toMatchObject([
    { code: 'unresolved-link', key: 'x' },
    { code: 'unresolved-link', key: 'y' },
  ]);
});
