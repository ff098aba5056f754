import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { createPublishedProject, startService } from '../testing/index.ts';

const service = await startService();
const shop = await createPublishedProject(service, { locales: ['de'] });
const rare = await shop.addKey('=1+1', '@once, "quoted"\nnext line');
const spare = await shop.addKey('spare', 'Übrig');
const common = await shop.addKey('common', 'Common');
await shop.publish();
const callSites = [rare, common, common].map(({ id }, line) => ({ id, file: 'app.ts', line }));
await shop.deploy([rare.id, common.id], { callSites });

const download = (query) => shop.request('GET', `/reports/missing.csv?${query}`);

test('untranslated keys come by their use, on every page', async () => {
  const items = await shop.list('/reports/missing', { kind: 'untranslated', limit: '1' });

  expect(items.map(({ id, uses }) => [id, uses])).toEqual([
    [common.id, 2],
    [rare.id, 1],
    [spare.id, 0],
  ]);
});

test('a spreadsheet reads the cells as text, never as formulas', async () => {
  const { bytes, headers } = await download('kind=untranslated&locale=de');

  expect(headers['content-disposition']).toContain(`${shop.slug}-untranslated.csv`);
  expect(bytes.toString().startsWith('\uFEFF')).toBe(true);
  expect(parse(bytes, { bom: true })).toEqual([
    ['namespace', 'name', 'locale', 'source', 'uses'],
    ['default', 'common', 'de', 'Common', '2'],
    ['default', "'=1+1", 'de', `'@once, "quoted"\nnext line`, '1'],
    ['default', 'spare', 'de', 'Übrig', '0'],
  ]);
});

test.each([
  ['unused', 1],
  ['unknown', 0],
  ['broken', 0],
  ['outdated', 0],
])('the %s report has %i rows under its header', async (kind, rows) => {
  expect(parse((await download(`kind=${kind}`)).bytes, { bom: true })).toHaveLength(rows + 1);
});

test('a locale that the project lacks is refused, not downloaded', async () => {
  expect((await download('locale=ja')).status).toBe(404);
});
