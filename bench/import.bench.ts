import { parse } from '@formatjs/icu-messageformat-parser';
import pg from 'pg';
import { startEmbeddedPostgres } from '../server/platform/index.ts';
import { afterFile, cleanUp, temporaryFolder } from '../server/testing/cleanup.ts';
import { type ServerProcess, startServerProcess } from '../server/testing/server-process.ts';
import { type Catalog, loadCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime, median, milliseconds, peakMegabytes } from './support/measure.ts';

const rounds = 3;

export default async function importBench(options: BenchOptions): Promise<Figure[]> {
  const catalog = await loadCatalog(options);
  try {
    const postgres = await startEmbeddedPostgres(await temporaryFolder());
    afterFile(() => postgres.stop());
    const server = await startServerProcess({ DATABASE_URL: postgres.url });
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
  const floors: number[] = [];
  const imports: number[] = [];
  const repeats: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const slug = `round-${round}`;
    await post(server, '/projects', { slug, name: slug, sourceLocale: 'en' });
    floors.push(await timeFloor(catalog, client));
    imports.push(await milliseconds(() => post(server, `/projects/${slug}/imports`, files)));
    repeats.push(await milliseconds(() => post(server, `/projects/${slug}/imports`, files)));
  }

  const [floor, first, repeat] = [median(floors), median(imports), median(repeats)];
  const messages = [...catalog.values()].reduce((sum, texts) => sum + Object.keys(texts).length, 0);
  return [
    {
      name: 'Import through HTTP, against its floor',
      value: first / floor,
      unit: '×',
      detail: `${formatTime(first)} against ${formatTime(floor)} for ${messages.toLocaleString('en')} messages, median of ${rounds}`,
      atMost: 3,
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

/** Parses every message and inserts its row into a table with a primary key and no other check. */
async function timeFloor(catalog: Catalog, client: pg.Client): Promise<number> {
  await client.query(`
    DROP TABLE IF EXISTS floor;
    CREATE TABLE floor (LIKE translations INCLUDING DEFAULTS, PRIMARY KEY (key_id, locale_id))`);
  const locales = [...catalog.values()].map((texts) => Object.values(texts));

  return milliseconds(async () => {
    await client.query('BEGIN');
    for (const [localeId, texts] of locales.entries()) {
      await client.query(
        `INSERT INTO floor
           (key_id, locale_id, version, text, state, broken, source_version, origin, author)
         SELECT key_id, $1, 1, text, 'translated', broken, 1, 'import', 'admin'
         FROM unnest($2::text[], $3::boolean[]) WITH ORDINALITY AS row(text, broken, key_id)`,
        [localeId, texts, texts.map(failsToParse)],
      );
    }
    await client.query('COMMIT');
  });
}

function failsToParse(text: string): boolean {
  try {
    parse(text);
    return false;
  } catch {
    return true;
  }
}
