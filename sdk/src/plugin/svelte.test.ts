import { svelte } from '@sveltejs/vite-plugin-svelte';
import { expect, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import { withVite } from './testing/bundlers.ts';
import { shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';

const components = {
  'src/App.svelte': `
    <script lang="ts">
      import { _ } from 'localoom/svelte';
      let lazy: Promise<any> | undefined = $state();
    </script>
    <button title="{$_('cart.top')}" onclick={() => (lazy = import('./Lazy.svelte'))}>{$_('app.title')}</button>
    {#await lazy then page}{#if page}<page.default label="menu.home" />{/if}{/await}`,
  'src/Lazy.svelte': `
    <script>
      import { t } from 'localoom/svelte';
      let { label: id, code = 404 } = $props();
    </script>
    <p>{$t({ id: 'cart.full' })}|{$t({ id })}|{$t(\`errors.\${code}\`)}</p>`,
};

test.skipIf(withoutChromium).each([
  [
    'registered files',
    'for (const l of ["en", "de"]) register(l, () => import(`../locales/${l}/default.json`));',
    false,
  ],
  ['$locales', `import { registerAll } from '$locales'; registerAll();`, false],
  ['an added file', `import de from '../locales/de/default.json'; addMessages('de', de);`, true],
])('a Svelte app with %s renders from its chunks', async (_name, setUp, carriesAll) => {
  const app = shop({
    ...components,
    'src/main.js': `
      import { addMessages, init, register, waitLocale } from 'localoom/svelte';
      import { mount } from 'svelte';
      import App from './App.svelte';
      ${setUp}
      init({ fallbackLocale: 'en', initialLocale: 'de' });
      ${carriesAll ? '' : 'await waitLocale();'}
      mount(App, { target: document.body });`,
  });
  const built = await withVite(app, {}, { plugins: [svelte({ configFile: false })] });
  const site = await serveFolder(built.folder);
  const page = await openPage();
  await page.goto(site.url);

  expect(await page.textContent('button')).toBe(textOf('de', 'app.title'));
  await page.click('button');
  const texts = ['cart.full', 'menu.home', 'errors.404'].map((name) => textOf('de', name));
  expect(await page.textContent('p')).toBe(texts.join('|'));
  const loaded = site.requests.map((path) => built.files[path.slice(1)]).join();
  expect(loaded.includes(textOf('de', 'from.server'))).toBe(carriesAll);
  expect(loaded.includes('cart.full')).toBe(carriesAll);
  expect(loaded).not.toContain('en«');
});
