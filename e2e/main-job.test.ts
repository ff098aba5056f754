import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { appFolder } from '../sdk/src/cli/testing/app-folder.ts';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { startServerProcess } from '../server/testing/index.ts';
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
import { openPage } from './support/pages.ts';

const packages = resolve(import.meta.dirname, '../node_modules');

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

/** A German page with two lazy routes, of which a visit opens the cart. */
const sources = {
  'index.html': '<!doctype html><h1></h1><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `
    import localoom from 'localoom/vite';
    export default { plugins: [localoom()] };`,
  'src/i18n.js': `
    import { createI18n } from 'localoom';
    export const i18n = createI18n({ locale: 'de' });`,
  'src/main.js': `
    import { i18n } from './i18n.js';
    i18n.ready.then(async () => {
      const route = await (location.hash ? import('./help.js') : import('./cart.js'));
      const show = () => (document.querySelector('h1').textContent = route.heading());
      i18n.subscribe(show);
      show();
    });`,
  'src/cart.js': `
    import { i18n } from './i18n.js';
    export const heading = () => i18n.t('cart.title') + ': ' + i18n.t('cart.items', { count: 3 });`,
  'src/help.js': `
    import { i18n } from './i18n.js';
    export const heading = () => i18n.t('help.title') + ': ' + i18n.t('help.contact');`,
};

function createApp(config, token) {
  const app = appFolder({
    ...sources,
    'package.json': { type: 'module' },
    'locales/en.json': messages.en,
    'locales/de.json': messages.de,
    'localoom.config.json': config,
  });
  symlinkSync(packages, join(app.root, 'node_modules'), 'junction');
  const run = (program, command) =>
    promisify(execFile)(process.execPath, [join(packages, program), command], {
      cwd: app.root,
      env: { LOCALOOM_TOKEN: token },
    });
  return {
    push: () => run('localoom/dist/cli.js', 'push'),
    async deploy() {
      await run('vite/bin/vite.js', 'build');
      return serveFolder(join(app.root, 'dist'));
    },
  };
}

/** A first visit, with an empty cache. */
async function visit(browser, url, heading) {
  const page = await browser.newPage();
  const fetched = new Map();
  page.on('response', (response) => {
    if (response.url().endsWith('.json')) fetched.set(response.url(), response);
  });
  await page.goto(url);
  await page.getByRole('heading', { name: heading, exact: true }).waitFor();
  return fetched;
}

async function publish(page, number) {
  await button(page, 'Publish').click();
  await page.getByText(`Release ${number} is live.`).waitFor();
}

test.skipIf(withoutChromium)(
  'a fix in the dashboard reaches a deployed page, in a bundle of its chunk alone',
  { timeout: 180_000 },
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
    const app = createApp(await copiedText(page, 'Config file'), token);
    await app.push();

    await page.goto(server.url);
    await page.getByRole('link', { name: 'my-app' }).click();
    await openScreen(page, 'Publish');
    await publish(page, 1);
    const site = await app.deploy();
    await visit(browser, site.url, 'Dein Warenkorb: 3 books');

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

    const fetched = await visit(browser, site.url, 'Dein Warenkorb: 3 Bücher');
    const fromCdn = [...fetched.keys()].filter((url) => url.startsWith(server.url));
    expect(fromCdn).toEqual([
      expect.stringMatching(/\/builds\/\w+\/de\.json$/),
      expect.stringMatching(/\/bundles\/\w+\.json$/),
    ]);
    const { items: keys } = await apiClient(server)('GET', '/projects/my-app/keys');
    const cartIds = keys.filter((key) => key.name.startsWith('cart.')).map((key) => key.id);
    expect(Object.keys(await fetched.get(fromCdn[1]).json()).sort()).toEqual(cartIds.sort());
  },
);
