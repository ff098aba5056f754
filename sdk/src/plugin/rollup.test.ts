import { join } from 'node:path';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import localoom from './rollup.ts';
import { withRollup } from './testing/bundlers.ts';
import { localeFile, routes, shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';
import { shownAfter, visit } from './testing/visit.ts';

test
  .skipIf(withoutChromium)
  .each([
    { entryFileNames: 'js/[name]-[hash].js' },
    { format: 'iife' as const, inlineDynamicImports: true },
  ])('the output %o finds its messages', async (output) => {
  const site = await serveFolder((await withRollup(shop(), {}, output)).folder);
  const page = await openPage();
  await visit(page, site.url, 'de');
  expect(await shownAfter(page, `go('help')`)).toEqual(
    routes.help.map((name) => textOf('de', name)),
  );
});

test('a build from the cache equals a fresh one after texts have changed', async () => {
  const app = shop();
  const plugin = localoom({ config: join(app.root, 'localoom.config.json'), report: false });
  async function build(cache?) {
    const bundle = await rollup({ input: join(app.root, 'src/main.js'), plugins: [plugin], cache });
    const { output } = await bundle.generate({});
    return {
      cache: bundle.cache,
      files: output.map((file) => [file.fileName, file.code ?? file.source]),
    };
  }

  const first = await build();
  app.write({ 'locales/en/default.json': { ...localeFile('en'), 'errors.503': 'Busy' } });
  const cached = await build(first.cache);
  expect(cached.files).toEqual((await build()).files);
  expect(cached.files).not.toEqual(first.files);
});
