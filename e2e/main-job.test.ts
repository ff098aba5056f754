import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { startServerProcess, temporaryFolder } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import {
  apiClient,
  button,
  choose,
  copiedText,
  createFirstAccount,
  editorInput,
  openScreen,
  save,
} from './support/dashboard.ts';
import { openPage, serveFiles } from './support/pages.ts';

const sdk = fileURLToPath(new URL('../sdk/dist/', import.meta.url));

/** The German texts are model-translated. The argument of `cart.items` must not have been. */
const messages = {
  en: {
    'cart.title': 'Your cart',
    'cart.items': '{count, plural, one {# book} other {# books}}',
    'help.title': 'Help',
    'help.contact': 'Write to us',
  },
  de: {
    'cart.title': 'Dein Warenkorb',
    'cart.items': '{anzahl, plural, one {# Buch} other {# Bücher}}',
    'help.title': 'Hilfe',
  },
};

async function pushFiles(config, token) {
  const folder = await temporaryFolder();
  await mkdir(join(folder, 'locales'));
  for (const [locale, texts] of Object.entries(messages)) {
    await writeFile(join(folder, 'locales', `${locale}.json`), JSON.stringify(texts));
  }
  await writeFile(join(folder, 'localoom.config.json'), config);
  await promisify(execFile)(process.execPath, [join(sdk, 'cli.js'), 'push'], {
    cwd: folder,
    env: { LOCALOOM_TOKEN: token },
  });
}

/** Registers a build with two chunks, and serves a German page that loads only the cart's. */
async function deployApp(api) {
  const { cdnUrl } = await api('GET', '/projects/my-app');
  const { items: keys } = await api('GET', '/projects/my-app/keys');
  const id = Object.fromEntries(keys.map((key) => [key.name, key.id]));
  const cartIds = [id['cart.title'], id['cart.items']];
  const registered = await api('POST', '/projects/my-app/builds', {
    chunks: { cart: { ids: cartIds }, help: { ids: [id['help.title'], id['help.contact']] } },
  });

  const options = {
    id: registered.id,
    cdnUrl,
    baseUrl: '',
    sourceLocale: 'en',
    builtInLocales: [],
  };
  const contents = `
    import { createChunkLoader } from './chunk-loader.js';
    const loader = createChunkLoader(${JSON.stringify(options)});
    await loader.need(['${registered.chunks.cart}']);
    const i18n = loader.createI18n({ locale: 'de' });
    await i18n.ready;
    document.querySelector('h1').textContent =
      i18n.t('\\0${id['cart.title']}') + ': ' + i18n.t('\\0${id['cart.items']}', { count: 3 });`;
  const bundled = await build({
    stdin: { contents, resolveDir: sdk },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const url = await serveFiles({
    '/': '<!doctype html><h1></h1><script type="module" src="/app.js"></script>',
    '/app.js': bundled.outputFiles[0].text,
  });
  return {
    url,
    cartIds,
    manifestUrl: `${cdnUrl}/builds/${registered.id}/de.json`,
    cartChunk: registered.chunks.cart,
    cdnUrl,
  };
}

/** A first visit, with an empty cache. */
async function visit(browser, url) {
  const page = await browser.newPage();
  const fetched = new Map();
  page.on('response', (response) => {
    if (response.url().endsWith('.json')) fetched.set(response.url(), response);
  });
  await page.goto(url);
  return { heading: await page.locator('h1:not(:empty)').innerText(), fetched };
}

async function publish(page, number) {
  await button(page, 'Publish').click();
  await page.getByText(`Release ${number} is live.`).waitFor();
}

test.skipIf(withoutChromium)(
  'a fix in the dashboard reaches a deployed page, in a bundle of its chunk alone',
  { timeout: 120_000 },
  async () => {
    const server = await startServerProcess();
    const page = await openPage();
    const browser = page.context().browser();
    await createFirstAccount(page, server);

    await openScreen(page, 'API tokens');
    await button(page, 'New token').click();
    await page.getByLabel('Name').fill('Laptop');
    await button(page, 'Create token').click();
    const token = await copiedText(page, 'New token');
    expect(await copiedText(page, 'Commands')).toContain(`LOCALOOM_TOKEN=${token}\n`);
    await pushFiles(await copiedText(page, 'Config file'), token);

    await page.goto(server.url);
    await page.getByRole('link', { name: 'my-app' }).click();
    await openScreen(page, 'Publish');
    await publish(page, 1);
    const app = await deployApp(apiClient({ url: server.url, token }));
    expect((await visit(browser, app.url)).heading).toBe('Dein Warenkorb: 3 books');

    await openScreen(page, 'Missing keys');
    await choose(page, 'Locale', 'German');
    await page.getByRole('link', { name: 'help.contact' }).waitFor();
    await page.getByRole('link', { name: 'Broken' }).click();
    await page.getByRole('link', { name: 'cart.items' }).click();
    await page.getByRole('list', { name: 'Problems' }).getByText('{anzahl}').first().waitFor();
    await editorInput(page).fill('{count, plural, one {# Buch} other {# Bücher}}');
    await save(page);

    await openScreen(page, 'Publish');
    await page.getByRole('region', { name: 'What will change' }).getByText('# Bücher').waitFor();
    await publish(page, 2);

    const { heading, fetched } = await visit(browser, app.url);
    expect(heading).toBe('Dein Warenkorb: 3 Bücher');
    const manifest = await fetched.get(app.manifestUrl).json();
    const bundleUrl = `${app.cdnUrl}/bundles/${manifest.chunks[app.cartChunk]}.json`;
    expect([...fetched.keys()]).toEqual([app.manifestUrl, bundleUrl]);
    expect(Object.keys(await fetched.get(bundleUrl).json()).sort()).toEqual(app.cartIds.sort());
  },
);
