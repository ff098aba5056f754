import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveFolder } from '../sdk/src/plugin/testing/static-server.ts';
import { startServerProcess } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { button, createFirstAccount, editorInput, save, signIn } from './support/dashboard.ts';
import { connectExampleShop } from './support/example-shop.ts';
import { openPage } from './support/pages.ts';

const browserTest = test.skipIf(withoutChromium);
const patience = { timeout: 240_000 };

async function setUp() {
  const server = await startServerProcess();
  const app = await connectExampleShop({ LOCALOOM_URL: server.url, LOCALOOM_TOKEN: server.token });
  const page = await openPage({ viewport: { width: 1100, height: 760 } });
  await createFirstAccount(page, server);
  return { server, app, page };
}

const altClick = (text: Locator) => text.click({ modifiers: ['Alt'] });

async function openEditor(text: Locator): Promise<Page> {
  const [editor] = await Promise.all([text.page().waitForEvent('popup'), altClick(text)]);
  await editor.setViewportSize({ width: 540, height: 760 });
  return editor;
}

const showsKey = (editor: Page, name: string) =>
  editor.getByRole('heading', { name, exact: true }).waitFor();

async function retype(editor: Page, text: string): Promise<void> {
  await editorInput(editor).fill(text);
  await save(editor);
}

browserTest('in development, Alt-click edits a text after a sign-in', patience, async () => {
  const { server, app, page } = await setUp();
  await page.context().clearCookies();
  const vite = await createServer({
    root: app.root,
    cacheDir: join(app.root, '.vite'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const url = vite.resolvedUrls!.local[0]!;
  const received: Promise<string>[] = [];
  page.on('response', (response) => {
    if (response.url().startsWith(url)) received.push(response.text().catch(() => ''));
  });
  await page.goto(`${url}?locale=de`, { timeout: 90_000 });

  await page.getByText('lange geliebt').hover();
  await page.keyboard.down('Alt');
  await page.locator('localoom-outline').getByText('home.title').waitFor();
  await page.keyboard.up('Alt');
  await page.locator('localoom-outline').waitFor({ state: 'detached' });

  const editor = await openEditor(page.getByRole('link', { name: 'Zur neuen Decke' }));
  await signIn(editor);
  await showsKey(editor, 'home.action');
  await page.evaluate(() => (document.body.dataset.loaded = 'once'));
  await retype(editor, 'Decke ansehen');
  await page.getByRole('link', { name: 'Decke ansehen' }).waitFor();
  expect(await page.locator('body').getAttribute('data-loaded')).toBe('once');
  expect(page.url()).toBe(`${url}?locale=de`);

  // The one window serves the next texts: a plural, and a label that only an attribute holds.
  await altClick(page.getByText('in dieser Saison'));
  await showsKey(editor, 'home.collection');
  await altClick(page.getByLabel('Sprache'));
  await showsKey(editor, 'nav.language');
  expect(page.context().pages()).toHaveLength(2);

  await page.getByRole('link', { name: 'Werkstatt', exact: true }).click();
  await page.getByRole('heading', { name: 'Vom Vlies zum Stoff' }).waitFor();
  expect((await Promise.all(received)).join()).not.toContain(server.token);
});

browserTest(
  'a preview build shows a saved draft, and asks which key is meant',
  patience,
  async () => {
    const { server, app, page } = await setUp();
    const edit = (path: string, from: string, to: string) =>
      app.write({ [path]: app.read(path).replace(from, to) });
    edit('vite.config.ts', 'localoom()', "localoom({ channel: 'preview' })");
    edit('locales/de.json', '"Färben"', '"Weben"');
    await app.run('push');
    // Built before its push, so that only its name leads to it.
    edit('locales/en.json', '{', '{ "about.new": "Brand new",');
    edit('src/routes/about.tsx', "t('about.lead')", "t('about.new')");
    vi.stubEnv('NODE_ENV', 'production');
    await build({ root: app.root, logLevel: 'error' });
    const site = await serveFolder(join(app.root, 'dist'));
    await page.goto(`${site.url}about?locale=de`);

    const editor = await openEditor(page.getByRole('heading', { level: 1 }));
    await showsKey(editor, 'about.title');
    await editorInput(editor).fill('So entsteht ein Stoff');
    await save(editor, 'Save as draft');
    await page.getByRole('heading', { name: 'So entsteht ein Stoff' }).waitFor();

    await altClick(page.getByRole('heading', { name: 'Weben' }).nth(1));
    await button(editor, 'about.dye.title').click();
    await showsKey(editor, 'about.dye.title');
    await retype(editor, 'Farbe');
    await page.getByRole('heading', { name: 'Farbe' }).waitFor();

    await altClick(page.getByText('Brand new'));
    await editor.getByText('a developer has to push it first').waitFor();
    await app.run('push');
    await altClick(page.getByText('Brand new'));
    await showsKey(editor, 'about.new');
    await retype(editor, 'Ganz neu');
    await page.getByText('Ganz neu').waitFor();
    expect(Object.values(app.contents()).join()).not.toContain(server.token);
  },
);
