import { parse } from '@formatjs/icu-messageformat-parser';
import type pg from 'pg';
import { loadCatalog, messageCount } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { asFiles, createProject, withInstallation } from './support/installation.ts';
import { formatTime, median, milliseconds } from './support/measure.ts';
import { peakGoal, watchMemory } from './support/memory.ts';

const ROUNDS = 3;

export default async function importBench(options: BenchOptions): Promise<Figure[]> {
  const catalog = await loadCatalog(options);
  const files = asFiles(catalog);

  return withInstallation(async (installation) => {
    const peakMemory = watchMemory(installation.server.pid);
    const times: Record<'first' | 'floor', number>[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const slug = `round-${round}`;
      await createProject(installation, slug);
      times.push({
        first: await milliseconds(() =>
          installation.call('POST', `/projects/${slug}/imports`, files),
        ),
        floor: await timeFloor(installation.client, slug),
      });
    }

    const first = median(times.map((time) => time.first));
    const floor = median(times.map((time) => time.floor));
    return [
      {
        name: 'First import, against its floor',
        value: first / floor,
        unit: '×',
        detail: `${formatTime(first)} for ${messageCount(catalog).toLocaleString('en')} messages; ${formatTime(floor)} to parse them and insert their rows`,
        // Real catalogs are small enough for an import's fixed costs to show.
        atMost: options.corpus ? 3 : 2,
      },
      {
        name: 'Peak memory of the server and its worker',
        value: peakMemory(),
        unit: 'MB',
        atMost: peakGoal(options),
      },
    ];
  });
}

/** Parses every message of an imported project, and inserts its rows into a table with the same indexes. */
async function timeFloor(client: pg.Client, slug: string): Promise<number> {
  const { rows: locales } = await client.query<{ id: number; keyIds: number[]; texts: string[] }>(
    `SELECT l.id, array_agg(t.key_id) AS "keyIds", json_agg(t.text) AS texts
     FROM projects p JOIN locales l ON l.project_id = p.id JOIN translations t ON t.locale_id = l.id
     WHERE p.slug = $1 GROUP BY l.id ORDER BY l.id`,
    [slug],
  );
  await client.query('CREATE TABLE floor (LIKE translations INCLUDING DEFAULTS INCLUDING INDEXES)');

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
