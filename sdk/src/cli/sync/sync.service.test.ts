import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startService } from '../../../../server/testing/index.ts';
import { de, en, shopsOn } from '../testing/shop.ts';

const service = await startService();
const shop = await shopsOn(service);
const byNamespace = { files: [{ path: 'locales/{locale}/{namespace}.json' }] };

test("a first push creates the project with the config's settings", async () => {
  const settings = { markup: 'text', extensions: true, fallbacks: { de: ['nl'] } };
  const app = shop(undefined, settings);

  expect(await app.json('push')).toMatchObject({
    created: { project: true, locales: ['de', 'nl'], keys: 2 },
    counts: { added: 4 },
    differences: [],
  });
  expect((await app.api('GET')).body).toMatchObject({ markup: 'text', extensions: true });
  expect((await app.api('GET', '/locales')).body.items).toContainEqual(
    expect.objectContaining({ code: 'de', fallbacks: ['nl'] }),
  );
  expect(await app.json('push')).toMatchObject({ counts: { unchanged: 4 }, differences: [] });
});

test('later differences are reported and left alone', async () => {
  const app = shop({ 'en.json': en, 'de.json': de, 'nl.json': de });
  await app.run('push');
  app.configure({ markup: 'text', fallbacks: { de: ['nl'] } });

  expect((await app.json('push')).differences).toEqual([
    { setting: 'markup', config: 'text', service: 'tags' },
    { setting: 'fallbacks.de', config: ['nl'], service: [] },
  ]);
  app.configure({ sourceLocale: 'de' });
  expect((await app.json('push')).error.code).toBe('other-source-locale');
});

test('a dry run creates nothing and foretells the first push', async () => {
  const files = { 'en.json': en, 'de.json': { cart: { total: '{summe}', empty: '' }, old: 'Alt' } };
  const app = shop(files, { fallbacks: { de: ['nl'] } });
  const preview = await app.json('push --dry-run');

  expect((await app.api('GET')).status).toBe(404);
  const { created, counts, files: pushed } = await app.json('push');
  expect(preview).toMatchObject({ dryRun: true, created, counts, files: pushed });
});

test('a broken message is kept and shown where check shows it, and the push succeeds', async () => {
  const app = shop({ 'en.json': en, 'de.json': { cart: { total: 'Summe: {summe}' } } });
  const { code, stdout } = await app.run('push');
  const place = 'locales/de.json:3:22  error  unknown-argument  cart.total\n';

  expect(code).toBe(0);
  expect(stdout).toContain(place);
  expect((await app.run('check')).stdout).toContain(place);
  expect((await app.api('GET', '/reports/missing?kind=broken')).body.items).toHaveLength(1);
});

test('one unusable file stops the whole push, first or later', async () => {
  const app = shop({ 'en.json': en, 'de.json': '{"a": ' });
  const refused = { code: 2, stderr: expect.stringContaining('locales/de.json:1:') };
  expect(await app.run('push')).toMatchObject(refused);
  expect((await app.api('GET')).status).toBe(404);

  app.write({ 'locales/de.json': de });
  await app.run('push');
  app.write({ 'locales/en.json': { ...en, more: 'More' }, 'locales/de.json': '{"a": ' });
  expect(await app.run('push')).toMatchObject(refused);
  expect((await app.api('GET', '/keys')).body.items).toHaveLength(2);
});

test('a reviewed text is overwritten only when told to', async () => {
  const app = shop();
  await app.run('push');
  await app.save('cart.empty', 'de', 'Leer', 'reviewed');
  app.write({ 'locales/de.json': { cart: { ...de.cart, empty: 'Nichts' } } });

  expect((await app.json('push')).counts).toMatchObject({ conflicts: 1, changed: 0 });
  expect((await app.json('push --overwrite-reviewed --dry-run')).counts.changed).toBe(1);
  expect((await app.json('push --overwrite-reviewed')).counts.changed).toBe(1);
  expect((await app.json('push')).counts.unchanged).toBe(4);
});

test('after a push a pull changes nothing, and after an edit only that text', async () => {
  const text =
    '\uFEFF{\r\n\t// Shop\r\n\t"z": "\\u00e4",\r\n\t"404": "",\r\n\t"__proto__": "{"\r\n}';
  const source = '{"z": "Z", "404": "Gone", "__proto__": "P"}';
  const files = { 'en/a "b"/größe.json': source, 'pt_BR/a "b"/größe.json': text, 'de/x.json': {} };
  const app = shop(files, byNamespace);
  expect((await app.run('push')).code).toBe(0);
  const before = app.contents();

  expect(await app.json('pull')).toMatchObject({ files: [], problems: [] });
  await app.save('z', 'pt-BR', 'Novo');
  expect((await app.json('pull --dry-run')).files).toMatchObject([{ added: 0, changed: 1 }]);
  expect(app.contents()).toEqual(before);

  await app.run('pull');
  expect(app.read('locales/pt_BR/a "b"/größe.json')).toBe(text.replace('\\u00e4', 'Novo'));
});

test('a new locale gets a file like its neighbours, and unpushed keys stay', async () => {
  const app = shop({ 'en.json': en, 'de_CH.json': de });
  await app.run('push');
  await app.api('POST', '/locales', { code: 'pt-BR' });
  await app.save('cart.empty', 'pt-BR', 'Vazio');
  await app.save('cart.empty', 'en', 'Nothing');
  app.write({ 'locales/en.json': { ...en, mine: 'Not pushed' } });
  await app.run('pull');

  expect(app.read('locales/pt_BR.json')).toBe('{\n  "cart": {\n    "empty": "Vazio"\n  }\n}\n');
  expect(JSON.parse(app.read('locales/en.json'))).toEqual({
    cart: { ...en.cart, empty: 'Nothing' },
    mine: 'Not pushed',
  });
});

test('a blank that was filled in since the push stays, and a text empty on purpose arrives', async () => {
  const app = shop({ 'en.json': { a: 'A', b: 'B' }, 'de.json': { a: '', b: 'Be' } });
  await app.run('push');
  await app.save('b', 'de', '');
  app.write({ 'locales/de.json': { a: 'Ah', b: 'Be' } });
  await app.run('pull');

  expect(JSON.parse(app.read('locales/de.json'))).toEqual({ a: 'Ah', b: '' });
});

test('a pull into an empty folder gives files that push back unchanged', async () => {
  const first = shop({ 'en/shop/cart.json': en, 'de/shop/cart.json': de }, byNamespace);
  await first.run('push');
  const second = shop({}, { ...byNamespace, project: first.project });

  expect((await second.json('pull')).files).toHaveLength(2);
  expect(second.read('localoom.lock')).toBe(first.read('localoom.lock'));
  expect((await second.json('push')).counts).toMatchObject({ added: 0, changed: 0, unchanged: 4 });
});

test('of two files of one namespace, each keeps its own keys', async () => {
  const files = [{ path: 'locales/a/{locale}.json' }, { path: 'locales/b/{locale}.json' }];
  const app = shop(
    { 'a/en.json': { a: 'A' }, 'b/en.json': { b: 'B' }, 'a/de.json': {} },
    { files },
  );
  await app.run('push');
  await app.save('b', 'de', 'Be');

  expect((await app.json('pull')).files).toMatchObject([{ path: 'locales/b/de.json', added: 1 }]);
});

test('a namespace that makes no safe path is reported and not written', async () => {
  const app = shop({ 'en/shop.json': en }, byNamespace);
  await app.run('push');
  await app.api('POST', '/keys', { name: 'a', namespace: 'outside', source: 'A' });
  const where = { name: 'outside' };
  await service.db.namespace.updateMany({ where, data: { name: '../../outside' } });
  const before = app.contents();

  expect((await app.json('pull')).problems).toMatchObject([{ code: 'no-file' }]);
  expect(app.contents()).toEqual(before);
});

test('a pull writes through a link and keeps the mode', async () => {
  const app = shop({ 'en.json': en, '../shared.json': de });
  symlinkSync('../shared.json', join(app.root, 'locales/de.json'));
  chmodSync(join(app.root, 'shared.json'), 0o600);
  await app.run('push');
  await app.save('cart.empty', 'de', 'Nichts');
  await app.run('pull');

  expect(app.read('shared.json')).toContain('Nichts');
  expect(lstatSync(join(app.root, 'locales/de.json')).isSymbolicLink()).toBe(true);
  expect(statSync(join(app.root, 'shared.json')).mode & 0o777).toBe(0o600);
});

test('publish releases all locales or those named', async () => {
  const app = shop({ 'en.json': en, 'de.json': de, 'nl.json': de });
  await app.run('push');
  expect((await app.run('publish')).stdout).toContain('Published release 1');
  await app.save('cart.empty', 'de', 'Nichts');
  await app.save('cart.empty', 'nl', 'Leeg');

  const { number, changes } = await app.json('publish nl');
  expect({ number, changes }).toEqual({ number: 2, changes: { nl: 1 } });
  expect(await app.run('publish fr')).toMatchObject({ code: 2, stdout: '' });
});

test.each(['push', 'pull', 'publish'])('%s with a wrong token says so', async (command) => {
  const { code, stderr } = await shop().run(command, { env: { LOCALOOM_TOKEN: 'wrong' } });
  expect(code).toBe(2);
  expect(stderr).toContain('does not accept the token in LOCALOOM_TOKEN');
});
