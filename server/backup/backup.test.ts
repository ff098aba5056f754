import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { upload } from '../assist/testing.ts';
import { query } from '../testing/databases.ts';
import {
  createAccount,
  createDatabase,
  createPublishedProject,
  startServerProcess,
  startService,
  temporaryFolder,
} from '../testing/index.ts';
import { backUp, restore } from './index.ts';

const service = await startService();
const { databaseUrl } = service.app.config;
await createAccount(service, { admin: true });
const shop = await createPublishedProject(service, { slug: 'shop', locales: ['de'] });
const pay = await shop.addKey('pay', 'Pay');
await shop.addKey('\\.', 'A line\n\\.\nwith\ta\r\u2028break 💥');
await shop.translate(pay.id, 'de', 'Zahlen');
await shop.translate(pay.id, 'de', 'Bezahlen');
await shop.publish();
await shop.deploy([pay.id]);
await shop.request('POST', '/glossary', { term: 'pay', translations: { de: 'zahlen' } });
await shop.request('POST', `/keys/${pay.id}/translations/de/dismissals`, { code: 'missing-term' });
await upload(shop, '/memory/imports', {
  'a.tmx': (await shop.request('GET', '/memory/export')).bytes,
});

async function backupOf(url) {
  const output = new PassThrough();
  const [bytes] = await Promise.all([buffer(output), backUp(url, output)]);
  return bytes;
}
const backup = await backupOf(databaseUrl);
const restoreInto = (url, bytes = backup) => restore(url, Readable.from([bytes]));

/** Every row of every table, found without the backup's own list. */
async function allRows(url) {
  const tables = await query(
    url,
    `SELECT tablename FROM pg_tables
     WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'`,
  );
  const rows = {};
  for (const { tablename } of tables) {
    rows[tablename] = await query(url, `SELECT t::text FROM "${tablename}" t ORDER BY 1`);
  }
  return rows;
}

const constraintsOf = (url) =>
  query(
    url,
    `SELECT conname::text AS name, convalidated::text AS state FROM pg_constraint
     WHERE connamespace = 'public'::regnamespace
     UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1`,
  );

test('the glossary, the imported memory and dismissed warnings are restored', async () => {
  const url = await createDatabase();
  await restoreInto(url);
  const { glossary_terms, memory_sources, memory_translations, dismissals } = await allRows(url);

  expect(
    [glossary_terms, memory_sources, memory_translations, dismissals].map((rows) => rows.length),
  ).toEqual([1, 1, 1, 1]);
});

test.each([
  ['a new database', false],
  ['an installation that has only been started', true],
])('a backup restores into %s, row for row', async (_name, migrated) => {
  const target = await createDatabase({ migrated });

  await restoreInto(target);

  expect(await allRows(target)).toEqual(await allRows(databaseUrl));
  expect(await constraintsOf(target)).toEqual(await constraintsOf(databaseUrl));
});

test('a backup lists every table, so that none is left behind', async () => {
  const header = JSON.parse(gunzipSync(backup).toString().split('\n')[0]);

  const tables = Object.keys(await allRows(databaseUrl));
  expect(header.tables.map(({ name }) => name).sort()).toEqual(tables.sort());
});

test('a restored installation serves the same CDN URL and goes on counting', async () => {
  const target = await createDatabase();
  await restoreInto(target);
  const { app, request } = await startService({ DATABASE_URL: target });

  const file = await app.inject(`${new URL(shop.cdnUrl).pathname}/messages/de/default.json`);
  const key = await request('POST', '/projects/shop/keys', { name: 'new', source: 'New' });

  expect(file.json().pay).toBe('Bezahlen');
  expect(key).toMatchObject({ status: 201, body: { id: 'c' } });
});

test("another program's table is neither backed up nor dropped", async () => {
  const target = await createDatabase();
  await query(target, `CREATE TABLE invoices AS SELECT 'private' AS note`);

  await restoreInto(target);

  expect(await query(target, 'TABLE invoices')).toEqual([{ note: 'private' }]);
  expect(gunzipSync(await backupOf(target)).toString()).not.toContain('invoices');
});

test('an installation with data is refused', async () => {
  await expect(restoreInto(databaseUrl)).rejects.toThrow('already has accounts or projects');
});

const edited = (from, to) => gzipSync(gunzipSync(backup).toString().replace(from, to));

test.each([
  ['cut short', backup.subarray(0, -4), 'cut short or damaged'],
  ['cut in half', backup.subarray(0, backup.length >> 1), 'cut short or damaged'],
  ['another kind of file', Buffer.from('{"hello": "Hallo"}'), 'not a Localoom backup'],
  ['another gzip file', gzipSync('hello\n'), 'not a Localoom backup'],
  ['in a newer format', edited('"localoomBackup":1', '"localoomBackup":2'), 'newer Localoom'],
  ['of a newer schema', edited('_init"', '_later"'), 'newer Localoom'],
])('a backup that is %s is refused, and changes nothing', async (_name, bytes, sentence) => {
  const target = await createDatabase();
  const before = await allRows(target);

  await expect(restoreInto(target, bytes)).rejects.toThrow(sentence);

  expect(await allRows(target)).toEqual(before);
});

test('the commands move an installation to the embedded database and back', async () => {
  const run = (args, env) =>
    promisify(execFile)(process.execPath, ['dist/server/main.js', ...args], {
      env: { PATH: process.env.PATH, ...env },
    });
  const folder = await temporaryFolder();
  const embedded = { LOCALOOM_DATA_DIR: await temporaryFolder() };
  const external = { DATABASE_URL: await createDatabase({ migrated: false }) };

  await run(['backup', join(folder, 'first.gz')], { DATABASE_URL: databaseUrl });
  await run(['restore', join(folder, 'first.gz')], embedded);
  await startServerProcess(embedded, { built: true });
  await run(['backup', join(folder, 'second.gz')], embedded);
  await run(['restore', join(folder, 'second.gz')], external);

  const { translations, revisions, users, cdn_files } = await allRows(databaseUrl);
  const moved = await allRows(external.DATABASE_URL);
  expect(moved).toMatchObject({ translations, revisions, users, cdn_files });
  expect((await stat(join(folder, 'first.gz'))).mode & 0o777).toBe(0o600);
}, 120_000);
