import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';

const service = await startService();

test('a project starts with its source locale and the locales that its fallbacks name', async () => {
  const shop = await createProject(service, {
    sourceLocale: 'en_US',
    fallbacks: { gl: ['pt_PT'] },
  });

  expect((await shop.request('GET', '')).body).toMatchObject({
    sourceLocale: 'en-US',
    fallbacks: { gl: ['pt-PT'] },
    cdnUrl: expect.stringMatching(/\/cdn\/[0-9a-f]{32}$/),
  });
  expect(await shop.list('/locales', { limit: '2' })).toMatchObject([
    { code: 'en-US', source: true },
    { code: 'gl', chain: ['gl', 'pt-PT', 'en-US'] },
    { code: 'pt-PT' },
  ]);
});

test.each([
  [{ slug: 'a/b' }, 400, /slug/],
  [{ name: ' ' }, 400, /name/],
  [{ sourceLocale: 'not a locale' }, 400, /sourceLocale: “not a locale”/],
  [{ fallbacks: { de: ['?'] } }, 400, /fallbacks\.de: “\?”/],
  [{ fallbacks: { de: ['DE'] } }, 422, /de cannot fall back to itself/],
  [{ fallbacks: { pt_BR: [], 'pt-BR': [] } }, 422, /pt-BR is given in two spellings/],
])('a project with %j is refused and not created', async (fault, status, detail) => {
  const input = { slug: 'refused', name: 'Shop', sourceLocale: 'en', ...fault };

  const response = await service.request('POST', '/projects', input);

  expect(response).toMatchObject({ status, body: { detail: expect.stringMatching(detail) } });
  expect(await service.db.project.count({ where: { slug: input.slug } })).toBe(0);
});

test('a slug is taken until its project is deleted', async () => {
  const shop = await createProject(service, { slug: 'once' });
  await shop.addKey('cart', 'Cart');
  await shop.translate('a', 'en', 'Basket');
  await expect(createProject(service, { slug: 'once' })).rejects.toThrow('project-exists');
  expect((await service.request('GET', '/projects')).body.items).toContainEqual(
    expect.objectContaining({ slug: 'once' }),
  );

  expect((await shop.request('DELETE', '')).status).toBe(204);

  expect(await (await createProject(service, { slug: 'once' })).list('/keys')).toEqual([]);
});

test('a change of markup checks every text again', async () => {
  const shop = await createProject(service, { markup: 'text', locales: ['de'] });
  const { id } = await shop.addKey('hint', 'Press Enter');
  await shop.translate(id, 'de', 'Drücke <Enter>');

  await shop.request('PATCH', '', { markup: 'tags' });
  expect((await shop.translation(id, 'de')).broken).toBe(true);

  await shop.request('PATCH', '', { markup: 'text' });
  expect((await shop.translation(id, 'de')).broken).toBe(false);
});

test('a setting that cannot be changed is refused, not ignored', async () => {
  const shop = await createProject(service);

  expect(await shop.request('PATCH', '', { sourceLocale: 'de' })).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('sourceLocale') },
  });
});
