import { expect, test, vi } from 'vitest';
import { startService } from '../server/testing/index.ts';
import { withoutChromium } from './support/chromium.ts';
import { openPage } from './support/pages.ts';
import { copyApp, startServer, viteBuild, watchPage } from './support/server-app.ts';

const service = await startService();
const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };

const WORDS = {
  en: ['Welcome', '1,221 visits', 'Late news'],
  de: ['Willkommen', '1.221 Besuche', 'Späte Nachricht'],
  is: ['Velkomin', '1.221 heimsókn<', 'Síðbúnar fréttir'],
};
const LOCALES = Object.keys(WORDS) as (keyof typeof WORDS)[];

test.skipIf(withoutChromium)(
  'React streams, hydrates and follows a publish',
  { timeout: 180_000 },
  async () => {
    const app = copyApp('e2e/fixtures/react-server', env);
    expect(await app.run('push')).toMatchObject({ code: 0 });
    // Chromium has no numbers and dates for Icelandic, and Node has.
    await service.request('PATCH', '/projects/streamed/locales/is', { formatAs: 'de' });
    expect(await app.run('publish')).toMatchObject({ code: 0 });
    await viteBuild(app, env);
    await viteBuild(app, env, ['--ssr', 'src/server.tsx']);
    const origin = await startServer(app, 'dist/server/server.js');
    const html = async (locale: string) =>
      (await fetch(origin, { headers: { 'accept-language': locale } })).text();

    const asked = Array.from({ length: 200 }, (_, index) => LOCALES[index % LOCALES.length]!);
    const pages = await Promise.all(asked.map(html));
    for (const [index, locale] of asked.entries()) {
      const body = pages[index]!.split('<div id="app">')[1]!;
      expect(
        Object.values(WORDS)
          .flat()
          .filter((word) => body.includes(word)),
      ).toEqual(WORDS[locale]);
    }
    expect(pages[0]).not.toContain('Another page');

    const page = await openPage({ locale: 'is' });
    const seen = watchPage(page);
    async function expectHydrated(title: string): Promise<void> {
      await page.goto(origin);
      await page.locator('body[data-hydrated]').waitFor();
      await page.getByRole('button').click();
      await page.waitForLoadState('networkidle');

      expect(await page.getByRole('button').textContent()).toBe('1.222 heimsóknir síðan 5.3.24');
      expect(await page.locator('h1').textContent()).toBe(`${title}, <img src=x onerror=alert(1)>`);
      expect(seen).toEqual({ warnings: [], downloads: [] });
    }
    await expectHydrated('Velkomin');

    app.write({ 'locales/is.json': { title: 'Halló, {name}' } });
    expect(await app.run('push')).toMatchObject({ code: 0 });
    expect(await app.run('publish')).toMatchObject({ code: 0 });
    await vi.waitFor(async () => expect(await html('is')).toContain('<h1>Halló'), 20_000);
    await expectHydrated('Halló');
  },
);
