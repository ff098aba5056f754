import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';
import { ensureLocales } from './locales.ts';

const service = await startService();

test('any spelling names the same locale, in bodies, paths and queries', async () => {
  const shop = await createProject(service, { locales: ['sr@latin'] });
  const { id } = await shop.addKey('cart', 'Cart');

  await shop.translate(id, 'b+sr+Latn', 'Korpa');

  const key = await shop.findKey('cart', { locale: 'SR_latn' });
  expect(key?.translation).toMatchObject({ locale: 'sr-Latn', text: 'Korpa' });
  expect((await shop.request('POST', '/locales', { code: 'sr-Latn' })).status).toBe(409);
});

test.each([
  [{ code: '' }, 400, /code: “”/],
  [{ code: '../de' }, 400, /code: “\.\.\/de”/],
  [{ code: 'de', formatAs: '*' }, 400, /formatAs: “\*”/],
  [{ code: 'de', fallbacks: ['fr'] }, 422, /fallbacks: the project has no locale fr/],
  [{ code: 'de', minCompleteness: 80 }, 400, /minCompleteness/],
])('the locale %j is refused and not created', async (locale, status, detail) => {
  const shop = await createProject(service);

  const response = await shop.request('POST', '/locales', locale);

  expect(response).toMatchObject({ status, body: { detail: expect.stringMatching(detail) } });
  expect(await shop.list('/locales')).toMatchObject([{ code: 'en' }]);
});

test('the 501st locale is refused, and the list gives 500 in one page', async () => {
  const shop = await createProject(service);
  const codes = Array.from({ length: 499 }, (_, index) => `de-${2000 + index}`);
  await ensureLocales(service.db, await shop.row(), codes);

  await expect(shop.addLocale('fr')).rejects.toThrow('limit of 500 locales');
  expect((await shop.request('GET', '/locales')).body.items).toHaveLength(500);
});

test('a deleted locale leaves the fallbacks of others, and the source stays', async () => {
  const shop = await createProject(service, { fallbacks: { gl: ['pt', 'es'] } });

  await shop.request('DELETE', '/locales/pt');

  expect((await shop.request('GET', '/locales/gl')).body.fallbacks).toEqual(['es']);
  expect((await shop.request('DELETE', '/locales/en')).status).toBe(409);
});
