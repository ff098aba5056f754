import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { withoutChromium } from '../../../e2e/support/chromium.ts';
import { openPage } from '../../../e2e/support/pages.ts';
import { type Built, bundlers } from './testing/bundlers.ts';
import { literalKeys, localeFile, routes, shop, textOf } from './testing/shop.ts';
import { serveFolder } from './testing/static-server.ts';
import { shownAfter, visit } from './testing/visit.ts';

const textsOf = (locale, names) => names.map((name) => textOf(locale, name));
const isJson = (path) => path.endsWith('.json');
const scriptsOf = ({ files }: Built) =>
  Object.entries(files).filter(([path]) => path.endsWith('.js'));
const newScripts = (before: Built, after: Built) =>
  scriptsOf(after).filter(([path, code]) => before.files[path] !== code);

describe.each(bundlers)('%s', (_name, bundle) => {
  test.skipIf(withoutChromium)('a page gets its own messages in time, and no others', async () => {
    const built = await bundle(shop());
    const site = await serveFolder(built.folder);
    const page = await openPage();

    for (const locale of ['en', 'de', 'ar']) {
      for (const [route, names] of Object.entries(routes)) {
        site.forget();
        await visit(page, site.url, locale);
        expect(await shownAfter(page, `go('${route}')`)).toEqual(textsOf(locale, names));

        const everShown = (await page.evaluate<string[][]>('frames_')).flat();
        expect(everShown.filter((text) => !text.startsWith(`${locale}«`))).toEqual([]);
        const messages = site.requests.filter(isJson);
        expect(messages.filter((path) => !path.includes(`/chunks/${locale}/`))).toEqual([]);
        const loaded = site.requests.map((path) => built.files[path.slice(1)]).join();
        const foreign = { cart: 'menu.home', pay: 'low.n0', help: 'mid.n0' }[route];
        for (const name of ['unused.function', 'unused.constant', 'from.server', foreign]) {
          expect(loaded).not.toContain(textOf(locale, name));
        }
      }
    }

    // Source maps hold the sources. A key that no live code uses is only in the namespace files.
    const output = Object.entries(built.files).filter(([path]) => !path.endsWith('.map'));
    const usedKeys = literalKeys.filter((name) => !name.startsWith('unused'));
    expect(usedKeys.filter((name) => output.some(([, text]) => text.includes(name)))).toEqual([]);
    expect(built.log).toMatch(/src\/help.js:\d+ {2}"errors\.\*": 2 keys/);
    expect(built.log).toMatch(/81 keys +[\d,]+ B +[\d.]+% {2}src\/cart.js/);
  });

  test.skipIf(withoutChromium)(
    'a lazy route takes one round trip, and can be retried',
    async () => {
      const site = await serveFolder((await bundle(shop())).folder);
      const page = await openPage();

      for (const route of Object.keys(routes)) {
        site.delayMs = 0;
        await visit(page, site.url, 'de');
        site.forget();
        site.delayMs = 200;
        // Held until every request has come, however busy the machine: a second round would hang.
        site.holdUntil = (paths) =>
          paths.some(isJson) && paths.some((path) => path.endsWith('.js'));
        await shownAfter(page, `go('${route}')`);
        site.holdUntil = undefined;
        expect(Math.max(...site.rounds)).toBe(1);
        expect(site.requests.filter(isJson).length).toBeLessThanOrEqual(3);
      }

      site.delayMs = 0;
      await visit(page, site.url, 'de');
      site.failing = /\.json$/;
      await expect(page.evaluate(`go('cart')`)).rejects.toThrow('503');
      site.failing = undefined;
      expect(await shownAfter(page, `go('cart')`)).toEqual(textsOf('de', routes.cart));

      await shownAfter(page, `go('pay')`);
      expect(await shownAfter(page, `i18n.setLocale('ar')`)).toEqual(textsOf('ar', routes.pay));

      // Names that the code cannot foresee, one of them a literal key of a route not yet loaded.
      await visit(page, site.url, 'de');
      for (const name of ['from.server', 'cart.full']) {
        await page.evaluate(`show('${name}')`);
        await expect
          .poll(() => shownAfter(page), { timeout: 10_000 })
          .toEqual([textOf('de', name)]);
      }
    },
  );

  test('a changed translation changes one small script, and maps stay exact', async () => {
    const app = shop();
    const before = await bundle(app);
    app.write({
      'locales/de/default.json': { ...localeFile('de'), 'cart.full': 'Voll', 'a.new': 'Neu' },
    });
    const changed = newScripts(before, await bundle(app));
    expect(changed).toHaveLength(1);
    expect(changed[0][1]).not.toContain('\\0');
    expect(changed[0][1].length).toBeLessThan(5000);

    for (const [file, word] of [
      ['cart.js', 'globalThis.isEmpty'],
      ['help.js', 'Object.keys'],
      ['main.js', 'document.body'],
    ]) {
      const [path, code] = scriptsOf(before).find(
        ([path, code]) =>
          code.includes(word) && before.files[`${path}.map`]?.includes(`src/${file}`),
      )!;
      const lines = code.slice(0, code.lastIndexOf(word)).split('\n');
      const map = new TraceMap(before.files[`${path}.map`]);
      const { source, line, column } = originalPositionFor(map, {
        line: lines.length,
        column: lines.at(-1)!.length,
      });
      expect(source).toContain(`src/${file}`);
      expect(app.read(`src/${file}`).split('\n')[line! - 1].slice(column!)).toMatch(
        new RegExp(`^${word}`),
      );
    }
  });
});
