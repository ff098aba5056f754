import { expect, test } from 'vitest';
import { createProject, startService } from '../testing/index.ts';

const service = await startService();
const { db } = service;

async function translatedProject() {
  const shop = await createProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay');
  await shop.translate(id, 'de', 'Zahlen');
  await shop.translate(id, 'de', 'Bezahlen');
  const projectId = (await shop.row()).id;
  const key = await db.key.findFirst({ where: { projectId } });
  const german = await db.locale.findFirst({ where: { projectId, code: 'de' } });
  const where = { keyId: key.id };
  const rows = async () => [
    await db.translation.count({ where }),
    await db.revision.count({ where }),
  ];
  return { projectId, key, german, rows };
}

test('translations and their history go with their locale, key or project', async () => {
  const [first, second, third] = await Promise.all([1, 2, 3].map(translatedProject));

  await db.locale.delete({ where: { id: first.german.id } });
  await db.key.delete({ where: { id: second.key.id } });
  expect(await third.rows()).toEqual([2, 1]);
  await db.project.delete({ where: { id: third.projectId } });

  expect(await first.rows()).toEqual([1, 0]);
  expect(await second.rows()).toEqual([0, 0]);
  expect(await third.rows()).toEqual([0, 0]);
});

test('no translation is stored for a missing key or locale', async () => {
  const { key, german } = await translatedProject();
  const row = { version: 1, state: 'draft', sourceVersion: 1, origin: 'edit', author: 'test' };

  for (const ids of [
    { keyId: key.id, localeId: -1 },
    { keyId: -1, localeId: german.id },
  ]) {
    await expect(db.translation.createMany({ data: { ...row, ...ids } })).rejects.toMatchObject({
      code: 'P2003',
    });
  }
});
