import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withVite } from '../sdk/src/plugin/testing/bundlers.ts';
import { config, installedApp } from '../sdk/src/plugin/testing/shop.ts';
import { startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { openTranslator } from './support/translator.ts';

const service = await startService();
const url = await service.listen();
process.env.LOCALOOM_TOKEN = service.token;

const SOURCE = '{names | list} <a href={url}>paid</a> {sum | points}';
const GERMAN = "{names | list('or') | upper}: <a href={url}>{sum | points}</a>";

const APP = `
  import { createI18n } from 'localoom';
  import { builtInFormatters } from 'localoom/formatters';
  import { createHtml } from 'localoom/html';
  const formatters = { ...builtInFormatters, points: (value) => value + ' P' };
  const i18n = createI18n({ locale: 'de', formatters });
  await i18n.ready;
  export default createHtml(i18n)('paid', { names: ['Ada', 'Bo'], url: '/a', sum: 3, a: 'a' });`;

test('pipes and attributes go from a file to an app, and what cannot carry them says so', async () => {
  const app = installedApp(
    {
      'localoom.config.json': { ...config, url, extensions: true },
      'locales/en/default.json': { paid: SOURCE },
      'locales/de/default.json': { paid: GERMAN.replace('upper', 'uper') },
      'src/app.js': APP,
    },
    { LOCALOOM_TOKEN: service.token },
  );
  const checked = await app.run('check');
  expect(checked.code).toBe(1);
  expect(checked.stdout + checked.stderr).toContain('unknown-formatter');

  app.write({ 'locales/de/default.json': { paid: GERMAN } });
  expect(await app.run('check')).toMatchObject({ code: 0 });
  expect(await app.run('push')).toMatchObject({ code: 0 });
  const text = GERMAN.replace('upper', 'uper');
  const saved = await service.request('PUT', '/projects/shop/keys/a/translations/de', { text });
  expect(saved.status).toBe(422);
  expect((await app.run('publish')).stdout).toContain('plain JSON under /messages/ cannot carry');

  const { folder } = await withVite(app, {}, { build: { ssr: 'src/app.js' } });
  const built = await import(pathToFileURL(join(folder, 'app.mjs')).href);
  expect(built.default).toBe('ADA ODER BO: <a href="/a">3 P</a>');

  const { cdnUrl } = (await service.request('GET', '/projects/shop')).body;
  const plain = await fetch(`${url}${new URL(cdnUrl).pathname}/messages/de/default.json`);
  expect(await plain.json()).toEqual({ paid: '{names}: <a>{sum}</a>' });
  const exported = await service.request(
    'GET',
    '/projects/shop/export/preview?format=json&locale=de',
  );
  expect(exported.body.losses).toContainEqual(
    expect.objectContaining({ key: 'paid', code: 'extension' }),
  );
}, 60_000);

test.skipIf(withoutChromium)(
  "the editor's preview runs the built-in formatters",
  async () => {
    const { page, open } = await openTranslator(
      { en: { paid: SOURCE }, de: { paid: GERMAN } },
      { extensions: true },
    );
    await open('locale=de&key=a');
    const preview = page.getByRole('region', { name: 'Preview', exact: true });
    await preview.getByLabel('names').fill('Ada, Bo');
    await preview.getByLabel('sum').fill('3');

    expect(await preview.getByRole('status').innerText()).toBe('ADA ODER BO: 3');
  },
  180_000,
);
