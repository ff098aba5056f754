import { expect, test } from 'vitest';
import { createPublishedProject, startService } from '../../testing/index.ts';

const service = await startService();
const GENDERED = '{gender, select, female {Liebe Kundin} other {Hallo}}';

async function greetingShop() {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('hello', 'Hello');
  await shop.translate(id, 'de', 'Hallo');
  await shop.publish();
  const calls = (...lists) => ({
    callSites: lists.map((values, line) => ({ id, file: 'app.ts', line, values })),
  });
  const save = async () =>
    (await shop.request('PUT', `/keys/${id}/translations/de`, { text: GENDERED })).status;
  return { shop, id, calls, save };
}

test('a translation may use what the newest build passes, and earlier builds stay safe', async () => {
  const { shop, id, calls, save } = await greetingShop();
  const earlier = await shop.deploy([id], calls([]));
  expect(await save()).toBe(422);

  const newer = await shop.deploy([id], calls(['gender'], ['gender', 'name']));
  expect(await save()).toBe(200);
  await shop.publish();

  expect(await newer.render('de', id, { gender: 'female' })).toBe('Liebe Kundin');
  expect(await earlier.render('de', id)).toBe('Hallo');
});

test('a build that stops passing a value gets the source, and then the text before', async () => {
  const { shop, id, calls, save } = await greetingShop();
  await shop.deploy([id], calls(['gender']));
  await save();
  await shop.publish();

  const newest = await shop.deploy([id], calls([]));

  expect(await shop.list('/reports/missing', { kind: 'broken' })).toMatchObject([{ id }]);
  expect(await newest.render('de', id)).toBe('Hello');
  await shop.publish();
  expect(await newest.render('de', id)).toBe('Hallo');
});

test.each([
  ['one call omits it', (calls) => calls(['gender'], [])],
  ['one call hides its values', (calls) => calls(['gender'], undefined)],
  ['the build is a preview', (calls) => ({ ...calls(['gender']), preview: true })],
  [
    'a dynamic call may reach the key',
    (calls) => ({
      ...calls(['gender']),
      dynamicUses: [{ namespace: 'default', prefix: 'he', file: 'app.ts', line: 9 }],
    }),
  ],
])('a value does not count when %s', async (_case, details) => {
  const { shop, id, calls, save } = await greetingShop();

  await shop.deploy([id], details(calls));

  expect(await save()).toBe(422);
});
