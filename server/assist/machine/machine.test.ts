import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  createAccount,
  createDatabase,
  startService,
  temporaryFolder,
} from '../../testing/index.ts';
import { PROVIDER_KINDS } from './providers/table.ts';
import { startMockProvider } from './testing/mock-providers.ts';
import { createMachineProject } from './testing/project.ts';

const DATABASE_URL = await createDatabase();
const dataDir = await temporaryFolder();
const service = await startService({ DATABASE_URL, LOCALOOM_DATA_DIR: dataDir });

describe.each(PROVIDER_KINDS)('%s', (kind) => {
  test('drafts a message with the target’s plural forms, marked as machine-made', async () => {
    const shop = await createMachineProject(service, kind, { locales: ['pl'] });
    const { id } = await shop.addKey(
      'cart',
      '<b>{who}</b> has {n, plural, one {# hat} other {# hats}}',
    );
    const form = (word) => `{<b>{who}</b> HAS # ${word}}`;
    const text = `{n, plural, one ${form('HAT')} few ${form('HATS')} many ${form('HATS')} other ${form('HATS')}}`;

    expect((await shop.draft(id, 'pl')).body).toEqual({ text, saved: true });
    expect(await shop.translation(id, 'pl')).toMatchObject({
      text,
      state: 'draft',
      origin: 'machine',
    });
  });

  test('names regions and scripts as the provider does', async () => {
    const shop = await createMachineProject(service, kind, {
      locales: ['pt-BR', 'zh-TW', 'de-CH'],
    });
    const { id } = await shop.addKey('pay', 'Pay');

    for (const locale of ['pt-BR', 'zh-TW', 'de-CH']) {
      expect((await shop.draft(id, locale)).body.text).toBe('PAY');
    }
    expect(JSON.stringify(shop.mock.requests)).toMatch(/"ZH-HANT"|"zt"|\(zh-TW\)/);
  });

  test('a term that must not be translated stays as it is', async () => {
    const shop = await createMachineProject(service, kind);
    await shop.request('POST', '/glossary', { term: 'Quick Pay', doNotTranslate: true });
    const { id } = await shop.addKey('pay', 'Pay with Quick Pay, see https://example.org now');

    expect((await shop.draft(id)).body.text).toBe(
      'PAY WITH Quick Pay, SEE https://example.org NOW',
    );
  });

  test('a wrong key is named as the cause, and not repeated', async () => {
    const shop = await createMachineProject(service, kind);
    await shop.request('PUT', '/machine-provider', {
      ...shop.mock.settings,
      apiKey: 'wrong-secret',
    });

    const { status, body } = await shop.request('POST', '/machine-provider/test');

    expect([status, body.code]).toEqual([424, 'provider-settings']);
    expect(body.detail).toContain('API key');
    expect(body.detail).not.toContain('wrong-secret');
  });
});

test('a person’s text stays, even a draft or one that is empty on purpose', async () => {
  const shop = await createMachineProject(service, 'deepl');
  const { id } = await shop.addKey('pay', 'Pay');

  for (const text of ['Zahlen', '']) {
    await shop.translate(id, 'de', text, 'draft');
    expect((await shop.draft(id)).body).toEqual({ text: 'PAY', saved: false });
    expect((await shop.translation(id, 'de')).text).toBe(text);
  }
});

test('a model is told the glossary’s translations of the terms in a text', async () => {
  const shop = await createMachineProject(service, 'openai');
  await shop.request('POST', '/glossary', { term: 'cart', translations: { de: 'Warenkorb' } });
  await shop.request('POST', '/glossary', { term: 'order', translations: { de: 'Bestellung' } });

  await shop.draft((await shop.addKey('title', 'Your carts')).id);

  const [item] = Object.values(JSON.parse(shop.mock.requests[0].messages.at(-1).content));
  expect(item).toEqual({
    text: 'Your carts',
    note: 'Key: title. Translate “cart” as “Warenkorb”.',
  });
});

test('a result whose tags cross is dropped by the checks', async () => {
  const shop = await createMachineProject(service, 'deepl');
  const { id } = await shop.addKey('pay', '<b>Pay</b> <i>now</i>');
  shop.mock.translate = () => '<g0>Zahle <g2>jetzt</g0> gleich</g2>';

  expect((await shop.draft(id)).body).toMatchObject({ status: 422, code: 'draft-dropped' });
  expect((await shop.translation(id, 'de')).text).toBeNull();
});

test.each(['/', '/v2', '/v2/translate'])('a URL may end in %s', async (end) => {
  const shop = await createMachineProject(service, 'deepl');
  const { settings } = shop.mock;
  await shop.request('PUT', '/machine-provider', { ...settings, url: settings.url + end });

  expect((await shop.request('POST', '/machine-provider/test')).body).toEqual({ text: 'HELLO' });
});

test.each([
  { url: 'translate.example' },
  { model: 'a\0' },
  { instructions: '\ud800' },
  { apiKey: 'two words' },
  { timeoutSeconds: 0 },
])('the setting %j is refused, and the provider stays as it was', async (wrong) => {
  const shop = await createMachineProject(service, 'openai');

  const { status } = await shop.request('PUT', '/machine-provider', {
    ...shop.mock.settings,
    ...wrong,
  });

  expect(status).toBe(400);
  expect((await shop.request('POST', '/machine-provider/test')).body).toEqual({ text: 'HELLO' });
});

describe('the API key', () => {
  test('is in no answer, no log entry and no row', async () => {
    const shop = await createMachineProject(service, 'deepl');
    const seen = [
      (await shop.request('GET', '/machine-provider')).body,
      await shop.list('/activity'),
      await service.db.machineProvider.findMany(),
    ];

    expect(seen[0].provider.settings.hasKey).toBe(true);
    expect(JSON.stringify(seen)).not.toContain(shop.mock.settings.apiKey);
    expect((await stat(join(dataDir, 'secret-key'))).mode & 0o777).toBe(0o600);
  });

  test('stays through other changes, and is never sent to a new address', async () => {
    const shop = await createMachineProject(service, 'libretranslate');
    const elsewhere = await startMockProvider('libretranslate');
    const put = (url) => shop.request('PUT', '/machine-provider', { kind: 'libretranslate', url });

    expect((await put(shop.mock.settings.url)).body.provider.settings.hasKey).toBe(true);
    await put(elsewhere.settings.url);
    await shop.request('POST', '/machine-provider/test');

    expect(elsewhere.requests.map((body) => body.api_key)).toEqual([undefined]);
  });

  test('needs the secret key that it was saved with, and says so', async () => {
    const shop = await createMachineProject(service, 'deepl');
    const testOn = async (env) => {
      const other = await startService({
        DATABASE_URL,
        LOCALOOM_DATA_DIR: await temporaryFolder(),
        ...env,
      });
      return (await other.request('POST', `/projects/${shop.slug}/machine-provider/test`)).body;
    };
    const LOCALOOM_SECRET_KEY = await readFile(join(dataDir, 'secret-key'), 'utf8');

    expect((await testOn({})).detail).toMatch(/cannot be decrypted.*Enter the API key again/);
    expect(await testOn({ LOCALOOM_SECRET_KEY })).toEqual({ text: 'HELLO' });
  });
});

test('only an admin can point the provider at a private address', async () => {
  const shop = await createMachineProject(service, 'libretranslate');
  const owner = await createAccount(service, { member: { project: shop.slug, role: 'owner' } });
  const path = `/projects/${shop.slug}/machine-provider`;
  const other = await startMockProvider('libretranslate');
  const byName = other.settings.url.replace('127.0.0.1', 'localhost');

  expect((await owner.request('PUT', path, shop.mock.settings)).status).toBe(200);
  expect((await owner.request('PUT', path, other.settings)).body.code).toBe('private-address');
  await owner.request('PUT', path, { ...other.settings, url: byName });

  expect((await owner.request('POST', `${path}/test`)).body.detail).toContain('only an admin');
  expect(other.requests).toEqual([]);
});
