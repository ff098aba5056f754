import { expect, test } from 'vitest';
import { createProject, startService } from '../testing/index.ts';

const service = await startService();

test.each([
  ['Hello {name}, it’s <b>sign-in</b> time', 4],
  ['{count, plural, one {# red book} other {# red books}}', 4],
  ['สวัสดีครับ', 2],
])('%s has %i words to translate', async (source, total) => {
  const shop = await createProject(service);
  await shop.addKey('title', source);

  expect(await shop.list('/words')).toEqual([{ code: 'en', total, translated: total }]);
});

test('a draft and a deleted key count as no translated words', async () => {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const done = await shop.addKey('done', 'One two three');
  const draft = await shop.addKey('draft', 'Four five');
  const gone = await shop.addKey('gone', 'Six');
  await shop.translate(done.id, 'de', 'Eins');
  await shop.translate(draft.id, 'de', 'Vier', 'draft');
  await shop.translate(gone.id, 'de', 'Sechs');
  await shop.deleteKey(gone.id);

  expect(await shop.list('/words')).toEqual([
    { code: 'de', total: 5, translated: 3 },
    { code: 'en', total: 5, translated: 5 },
    { code: 'fr', total: 5, translated: 0 },
  ]);
});
