import { expect, test, vi } from 'vitest';
import { startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { openPage } from './support/pages.ts';
import { copyApp, startServer, viteBuild, watchPage } from './support/server-app.ts';

const service = await startService();
const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };

const PRICES = { en: '/en/prices', de: '/de/preise', is: '/is/verð', ar: '/ar/الأسعار' };
const LOCALES = Object.keys(PRICES) as (keyof typeof PRICES)[];
const SOON = { timeout: 20_000, interval: 100 };

// One test, because the build takes most of its time.
test.skipIf(withoutChromium)(
  'the SvelteKit example, from push to a live fix',
  { timeout: 300_000 },
  async () => {
    const app = copyApp('examples/sveltekit', env);
    const textsOf = (locale: string) => JSON.parse(app.read(`locales/${locale}/default.json`));
    expect(await app.run('types --check', { env: { LOCALOOM_URL: '' } })).toMatchObject({
      code: 0,
    });
    expect(await app.run('push')).toMatchObject({ code: 0 });
    await service.request('PATCH', '/projects/tours/locales/is', { formatAs: 'de' });
    expect(await app.run('publish')).toMatchObject({ code: 0 });
    await viteBuild(app, env);
    const origin = await startServer(app, 'build', { RELEASE_INTERVAL_MS: '200' });
    const html = async (path: string) => (await fetch(origin + path)).text();

    // Neither a parser nor a text is in the browser's code.
    const scripts = Object.entries(app.contents()).filter(([path]) =>
      /^build.client.*\.js$/.test(path),
    );
    expect(scripts.length).toBeGreaterThan(5);
    expect(
      scripts
        .filter(([, code]) => /selectordinal|Walk on old ice|home\.title/.test(code))
        .map(([path]) => path),
    ).toEqual([]);

    const headers = { 'accept-language': 'fr, de-AT;q=0.8, en;q=0.5' };
    const redirect = await fetch(origin, { headers, redirect: 'manual' });
    expect([redirect.status, redirect.headers.get('location')]).toEqual([307, '/de']);
    expect(await html('/en/meet-the-team/ice')).toContain(
      `hreflang="de" href="${origin}/de/triff-das-team/ice"`,
    );

    // Concurrent requests, each with an await in its load.
    const asked = Array.from({ length: 200 }, (_, index) => LOCALES[index % LOCALES.length]!);
    const pages = await Promise.all(asked.map((locale) => html(PRICES[locale])));
    for (const [index, locale] of asked.entries()) {
      const shown = LOCALES.filter((each) =>
        ['prices.title', 'prices.note', 'site.name'].some((key) =>
          pages[index]!.includes(textsOf(each)[key]),
        ),
      );
      expect(shown).toEqual([locale]);
      expect(pages[index]).toContain(
        `<html lang="${locale}" dir="${locale === 'ar' ? 'rtl' : 'ltr'}"`,
      );
      expect(pages[index]).toContain(`<small>${textsOf(locale)['prices.note']}</small>`);
      expect(pages[index]).not.toContain(textsOf(locale)['home.intro']);
    }

    const page = await openPage();
    const seen = watchPage(page);
    const heading = (text: string) => page.getByRole('heading', { name: text }).waitFor();
    async function openHydrated(path: string): Promise<void> {
      await page.goto(origin + path);
      await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
    }

    await openHydrated('/is/hittu-teymið/ice');
    expect(await page.locator('main p').textContent()).toBe('1.204 ferðir síðan 02.05.2011');
    expect(await html('/is/hittu-teymið/ice')).toContain('1.204 ferðir síðan 02.05.2011');
    await openHydrated('/de');
    await page.getByRole('button').click();
    expect(await page.locator('output').textContent()).toBe('2 Personen in deiner Gruppe');
    expect(seen).toEqual({ warnings: [], downloads: [] });

    // A route brings its own messages, and the switcher keeps the page.
    await page.getByRole('link', { name: 'Preise' }).click();
    await heading('Was es kostet');
    expect(seen.downloads).toEqual([expect.stringContaining('/chunks/de/')]);
    await page.getByRole('link', { name: 'العربية' }).click();
    await heading(textsOf('ar')['prices.title']);
    expect(decodeURI(page.url())).toBe(origin + PRICES.ar);
    expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
    expect(await page.locator('small').textContent()).toBe(textsOf('ar')['prices.note']);
    await openHydrated('/');
    expect(page.url()).toBe(`${origin}/ar`);

    // The running server picks up a text and a slug.
    app.write({
      'locales/de/default.json': {
        ...textsOf('de'),
        'prices.title': '<img src=x onerror=alert(1)></script>',
      },
      'locales/de/routes.json': { '/prices': '/kosten' },
    });
    expect(await app.run('push')).toMatchObject({ code: 0 });
    expect(await app.run('publish')).toMatchObject({ code: 0 });
    await vi.waitFor(async () => expect(await html('/de/kosten')).toContain('<h1>&lt;img'), SOON);
    seen.downloads.length = 0;
    await openHydrated('/de/kosten');
    await page.waitForLoadState('networkidle');
    await heading('<img src=x onerror=alert(1)></script>');
    expect(seen).toEqual({ warnings: [], downloads: [] });
  },
);
