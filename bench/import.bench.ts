import { parse } from '@formatjs/icu-messageformat-parser';
import pg from 'pg';
import { startEmbeddedPostgres } from '../server/platform/index.ts';
import { afterFile, cleanUp, temporaryFolder } from '../server/testing/cleanup.ts';
import { type ServerProcess, startServerProcess } from '../server/testing/server-process.ts';
import { type Catalog, loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime, median, milliseconds, peakMegabytes } from './support/measure.ts';

const rounds = 3;

const likeTranslations = `LIKE translations INCLUDING ALL,
  FOREIGN KEY (key_id) REFERENCES keys, FOREIGN KEY (locale_id) REFERENCES locales`;
const primaryKeyOnly = 'LIKE translations INCLUDING DEFAULTS, PRIMARY KEY (key_id, locale_id)';

export default async function importBench(options: BenchOptions): Promise<Figure[]> {
  const catalog = await loadCatalog(options);
  try {
    const postgres = await startEmbeddedPostgres(await temporaryFolder());
    afterFile(() => postgres.stop());
    const server = await startServerProcess({ DATABASE_URL: postgres.url }, { built: true });
    const client = new pg.Client(postgres.url);
    await client.connect();
    afterFile(() => client.end());
    return await measure(catalog, server, client);
  } finally {
    await cleanUp();
  }
}

async function measure(
  catalog: Catalog,
  server: ServerProcess,
  client: pg.Client,
): Promise<Figure[]> {
  const files = asFiles(catalog);
  const times: Record<'first' | 'repeat' | 'floor' | 'bare', number>[] = [];
  for (let round = 0; round < rounds; round++) {
    const slug = `round-${round}`;
    const importAll = () => post(server, `/projects/${slug}/imports`, files);
    await post(server, '/projects', { slug, name: slug, sourceLocale: 'en' });
    times.push({
      first: await milliseconds(importAll),
      repeat: await milliseconds(importAll),
      floor: await timeFloor(client, slug, likeTranslations),
      bare: await timeFloor(client, slug, primaryKeyOnly),
    });
  }

  const first = median(times.map((time) => time.first));
  const repeat = median(times.map((time) => time.repeat));
  const floor = median(times.map((time) => time.floor));
  const bare = median(times.map((time) => time.bare));
  const messages = [...catalog.values()].reduce((sum, texts) => sum + Object.keys(texts).length, 0);
  return [
    {
      name: 'Import through HTTP, against its floor',
      value: first / floor,
      unit: '×',
      detail: `${formatTime(first)} for ${messages.toLocaleString('en')} messages; ${formatTime(floor)} to parse them and insert their rows under the same indexes and foreign keys`,
      atMost: 3,
    },
    {
      name: 'The same, against a table with only a primary key',
      value: first / bare,
      unit: '×',
      detail: `${formatTime(bare)} for that floor`,
    },
    {
      name: 'The same import again, against the first',
      value: repeat / first,
      unit: '×',
      detail: formatTime(repeat),
    },
    {
      name: 'Peak memory of the server',
      value: await peakMegabytes(server.pid),
      unit: 'MB',
      atMost: 400,
    },
  ];
}

function asFiles(catalog: Catalog): FormData {
  const form = new FormData();
  for (const [locale, texts] of catalog) {
    form.append('files', new Blob([JSON.stringify(texts, null, 2)]), `locales/${locale}.json`);
  }
  return form;
}

async function post(server: ServerProcess, path: string, body: FormData | object): Promise<void> {
  const isForm = body instanceof FormData;
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${server.token}`,
      ...(!isForm && { 'content-type': 'application/json' }),
    },
    body: isForm ? body : JSON.stringify(body),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`POST ${path} answered ${response.status}: ${answer}`);
}

/** Parses every message of an imported project, and inserts its rows into a table of this shape. */
async function timeFloor(client: pg.Client, slug: string, shape: string): Promise<number> {
  const { rows: locales } = await client.query<{ id: number; keyIds: number[]; texts: string[] }>(
    `SELECT l.id, array_agg(t.key_id) AS "keyIds", json_agg(t.text) AS texts
     FROM projects p JOIN locales l ON l.project_id = p.id JOIN translations t ON t.locale_id = l.id
     WHERE p.slug = $1 GROUP BY l.id ORDER BY l.id`,
    [slug],
  );
  await client.query(`CREATE TABLE floor (${shape})`);

  const time = await milliseconds(async () => {
    await client.query('BEGIN');
    for (const { id, keyIds, texts } of locales) {
      await client.query(
        `INSERT INTO floor
           (key_id, locale_id, version, text, state, broken, source_version, origin, author)
         SELECT key_id, $1, 1, text, 'translated', broken, 1, 'import', 'admin'
         FROM unnest($2::int[], $3::text[], $4::boolean[]) AS row(key_id, text, broken)`,
        [id, keyIds, texts, texts.map(failsToParse)],
      );
    }
    await client.query('COMMIT');
  });
  await client.query('DROP TABLE floor');
  return time;
}

function failsToParse(text: string): boolean {
  try {
    parse(text);
    return false;
  } catch {
    return true;
  }
}
