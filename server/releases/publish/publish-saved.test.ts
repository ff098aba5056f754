import { expect, test } from 'vitest';
import { eventually } from '../../testing/eventually.ts';
import { createPublishedProject, startService } from '../../testing/index.ts';

const service = await startService();

async function automaticShop() {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.publish();
  await shop.request('PATCH', '', { publishOnSave: true });
  return { shop, id };
}

const untilJobsAreDone = () =>
  eventually(async () => expect(await service.db.$queryRaw`SELECT 1 FROM pgboss.job`).toEqual([]));

test('saves in quick succession go live as one release', async () => {
  const { shop, id } = await automaticShop();

  for (const text of ['Z', 'Zahl', 'Zahlen']) await shop.translate(id, 'de', text);
  await untilJobsAreDone();

  expect(await shop.texts('de')).toEqual({ pay: 'Zahlen' });
  expect(await shop.list('/releases')).toMatchObject([
    { author: 'Publish on save' },
    { number: 1 },
  ]);
});

test('a draft makes no release', async () => {
  const { shop, id } = await automaticShop();

  await shop.translate(id, 'de', 'Zahlen?', 'draft');
  await untilJobsAreDone();

  expect(await shop.list('/releases')).toHaveLength(1);
});

test('no publish follows a rollback by itself', async () => {
  const { shop, id } = await automaticShop();
  await shop.deleteKey(id);
  await untilJobsAreDone();

  await shop.rollBack(1);
  await untilJobsAreDone();

  expect(await shop.texts('en')).toEqual({ pay: 'Pay' });
});
