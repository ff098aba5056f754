// What a release stored must open in every later one. The fixtures hold one small project as the
// first release wrote it; their German texts are model-translated. Never change them: a new
// format gets a folder of its own.
import { createReadStream, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { build } from 'vite';
import { describe, expect, test, vi } from 'vitest';
import { appFolder } from '../../sdk/src/cli/testing/app-folder.ts';
import { builtInFormatters } from '../../sdk/src/formatters/index.ts';
import { createI18n } from '../../sdk/src/runtime/index.ts';
import { restore } from '../../server/backup/index.ts';
import { query } from '../../server/testing/databases.ts';
import { createDatabase, startServerProcess } from '../../server/testing/index.ts';
import { admin, apiClient } from '../support/dashboard.ts';

const pathOf = (name) => join(import.meta.dirname, 'fixtures/1', name);
const textOf = (name) => readFileSync(pathOf(name), 'utf8');
const deployed = JSON.parse(textOf('deployed.json'));

const loaders = {
  database: (url) => query(url, gunzipSync(readFileSync(pathOf('database.sql.gz'))).toString()),
  backup: (url) => restore(url, createReadStream(pathOf('backup.gz'))),
};

describe.each(['database', 'backup'])('a stored %s', async (kind) => {
  const DATABASE_URL = await createDatabase({ migrated: false });
  await loaders[kind](DATABASE_URL);
  const server = await startServerProcess({ DATABASE_URL }, { built: true });
  const api = apiClient(server);
  const cdn = async (path) => (await fetch(`${server.url}${deployed.cdnPath}/${path}`)).json();
  const deployedBundle = async () => {
    const { chunks } = await cdn(`builds/${deployed.build}/de.json`);
    return cdn(`bundles/${chunks[deployed.chunk]}.json`);
  };

  test('lets its account sign in', async () => {
    const { email, password } = admin;

    const session = await api('POST', '/session', { email, password });

    expect(JSON.stringify(session)).toContain(email);
  });

  test('has its IDs, history, glossary and file layout', async () => {
    const keys = await api('GET', '/projects/shop/keys');
    const history = await api('GET', '/projects/shop/keys/a/translations/de/history');
    const glossary = await api('GET', '/projects/shop/glossary');
    const file = await fetch(`${server.url}/api/v1/projects/shop/export?locale=de&format=json`, {
      headers: { authorization: `Bearer ${server.token}` },
    });

    expect(keys.items.map(({ id, name }) => `${id} ${name}`).sort()).toEqual([
      'a pay',
      'b items',
      'c place',
      'd greeting',
      'e due',
      'f shout',
    ]);
    expect(history.items).toMatchObject([
      { text: 'Bezahlen', state: 'reviewed' },
      { text: 'Zahlen', state: 'translated' },
    ]);
    expect(glossary.items).toMatchObject([{ term: 'pay', translations: { de: 'bezahlen' } }]);
    expect(await file.text()).toContain('{\n\t"pay": "Bezahlen",\n');
  });

  test('serves its deployed build, and reaches it with a publish and a rollback', async () => {
    const stored = JSON.parse(textOf('bundle.json'));
    expect(await cdn(`bundles/${deployed.bundle}.json`)).toEqual(stored);

    await api('PUT', '/projects/shop/keys/a/translations/de', { text: 'Zur Kasse' });
    expect(await api('POST', '/projects/shop/releases', {})).toMatchObject({ number: 3 });
    await expect.poll(deployedBundle, { timeout: 10_000 }).toEqual({ ...stored, a: 'Zur Kasse' });

    await api('POST', '/projects/shop/releases/2/rollback');
    await expect.poll(deployedBundle, { timeout: 10_000 }).toEqual(stored);
  });
});

test('a stored bundle renders every kind of message', () => {
  const messages = JSON.parse(textOf('bundle.json'));
  const { t } = createI18n({
    locale: 'de',
    messages,
    formatters: builtInFormatters,
    timeZone: 'UTC',
  });

  expect(t('a')).toBe('Bezahlen');
  expect([0, 2, 3].map((count) => t('b', { count }))).toEqual([
    'Nichts',
    'Das und 1 weiteres',
    'Das und 2 weitere',
  ]);
  expect(t('c', { n: 22 })).toBe('22nd');
  expect(t('d', { gender: 'female', name: 'X', b: (text) => `*${text}*` })).toBe('Liebe *X*');
  expect(t('e', { sum: 5, day: new Date('2020-03-04') })).toBe('5,00\u00a0€ am 4. März 2020');
  expect(t('f', { name: 'straße' })).toBe('STRASSE!!');
});

test('a stored snapshot builds an app without the service', async () => {
  const app = appFolder({
    '.localoom/snapshot.json': textOf('snapshot.json'),
    // Without a token, the build does not ask this address.
    'localoom.config.json': {
      url: 'http://localhost:4000',
      project: 'shop',
      sourceLocale: 'en',
      files: [{ path: 'locales/{locale}.json' }],
    },
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `import { createI18n } from 'localoom';
      document.title = createI18n({ locale: 'de' }).t('pay');`,
  });
  symlinkSync(resolve('node_modules'), join(app.root, 'node_modules'), 'junction');
  vi.stubEnv('LOCALOOM_TOKEN', '');
  const { default: localoom } = await import('localoom/vite');

  await build({ root: app.root, logLevel: 'error', plugins: [localoom()] });

  const built = Object.entries(app.contents()).filter(([path]) => /^dist.*chunks\/de\//.test(path));
  expect(built.map(([, bundle]) => JSON.parse(bundle))).toEqual([{ a: 'Bezahlen' }]);
});
