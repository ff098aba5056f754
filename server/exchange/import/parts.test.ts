import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { fileProject, formOf } from '../testing.ts';

const service = await startService();

/** Large enough to be a part of its own, and from the third on to wait on the disk. */
const large = (texts) => JSON.stringify(texts) + ' '.repeat(2_200_000);

const files = {
  'de.json': large({ hello: 'Hallo {name}', extra: 'Extra' }),
  'en.json': large({ hello: 'Hello {name}' }),
  'fr.json': large({ hello: 'Salut {nom}', extra: 'En plus' }),
  'pl.json': large({ hello: 'Cześć {name}' }),
};

test('an import in several parts gives what one part would', async () => {
  const shop = await fileProject(service);

  const { body } = await shop.upload(files);

  expect(body.created).toEqual({ locales: ['de', 'fr', 'pl'], namespaces: ['default'], keys: 2 });
  expect(body.counts).toMatchObject({ added: 6, broken: 1 });
  expect(body.problems).toMatchObject([{ file: 'fr.json', code: 'unknown-argument' }]);
  expect((await shop.download('locale=pl')).body).toBe(files['pl.json']);
});

test('faults in later parts are all named, and the earlier parts are undone', async () => {
  const shop = await fileProject(service);

  const { status, body } = await shop.upload({ ...files, 'it.json': '{', 'sv.json': '[' });

  expect(status).toBe(422);
  expect(body.problems.map(({ file }) => file)).toEqual(['it.json', 'sv.json']);
  expect((await service.request('GET', `${shop.path}/keys`)).body.items).toEqual([]);
});

test('a push in several parts leaves a base for every locale', async () => {
  const shop = await fileProject(service);
  async function push(bases) {
    const form = formOf(files);
    form.set('sync', JSON.stringify({ bases }));
    return (await service.request('POST', `${shop.path}/imports`, form)).body;
  }

  const { bases } = await push([]);
  await shop.save('extra', 'fr', { text: 'Edited' });
  const again = await push(bases.map(({ id }) => id));

  expect(bases.map(({ locale }) => locale).sort()).toEqual(['de', 'en', 'fr', 'pl']);
  expect(again.counts).toMatchObject({ unchanged: 5, behind: 1, changed: 0, conflicts: 0 });
});

test('a source text in a later part is the first for the translations before it', async () => {
  const shop = await fileProject(service);
  const unit = (id, source, target) =>
    `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;
  const xliff = `<xliff version="1.2"><file source-language="en" target-language="sv"><body>
    ${unit('extra', 'More', 'Mer')}</body></file></xliff>`;

  const { body } = await shop.upload({ ...files, 'sv.xlf': xliff });

  expect(body.counts).toMatchObject({ added: 8 });
  for (const locale of ['de', 'fr', 'sv']) {
    expect(await shop.translation('extra', locale)).toMatchObject({ version: 1, outdated: false });
  }
  await shop.save('extra', 'en', { text: 'Even more' });
  for (const locale of ['de', 'fr', 'sv']) {
    expect(await shop.translation('extra', locale)).toMatchObject({ outdated: true });
  }
});
