import { brotliCompressSync, constants } from 'node:zlib';
import { parse } from '@formatjs/icu-messageformat-parser';
import type pg from 'pg';
import { compileMessage } from '../../core/compile/index.ts';
import { toCompactId } from '../../core/ids/compact-id.ts';
import { contentHash } from '../../core/ids/hashes.ts';
import type { MessageElement } from '../../core/message/index.ts';
import { CHUNKS } from './installation.ts';
import { milliseconds } from './measure.ts';

interface Row {
  number: number;
  name: string;
  text: string;
}

/**
 * The least that a first publish does: read each locale's rows, compile them, and hash, compress
 * and write its bundles and its two whole files. It checks nothing and keeps no history.
 */
export async function timePublishFloor(client: pg.Client, slug: string): Promise<number> {
  const { rows: locales } = await client.query<{ id: number; source: number }>(
    `SELECT l.id, s.id AS source FROM projects p JOIN locales l ON l.project_id = p.id
     JOIN locales s ON s.project_id = p.id AND s.code = p.source_locale WHERE p.slug = $1`,
    [slug],
  );
  await client.query('CREATE TABLE floor (hash text, brotli bytea)');

  const time = await milliseconds(async () => {
    await client.query('BEGIN');
    for (const { id, source } of locales) {
      const { rows } = await client.query<Row>(
        `SELECT k.number, k.name, coalesce(t.text, s.text) AS text
         FROM translations s JOIN keys k ON k.id = s.key_id
         LEFT JOIN translations t ON t.key_id = s.key_id AND t.locale_id = $1
         WHERE s.locale_id = $2`,
        [id, source],
      );
      const files = filesOf(rows);
      await client.query('INSERT INTO floor SELECT * FROM unnest($1::text[], $2::bytea[])', [
        files.map((json) => contentHash(json)),
        files.map(compress),
      ]);
    }
    await client.query('COMMIT');
  });
  await client.query('DROP TABLE floor');
  return time;
}

function filesOf(rows: Row[]): string[] {
  const compiled = rows.map(({ text }) => compile(text));
  const size = Math.ceil(rows.length / CHUNKS);
  const files: [string, unknown][][] = [
    rows.map(({ name, text }) => [name, text]),
    rows.map(({ name }, index) => [name, compiled[index]]),
  ];
  for (let start = 0; start < rows.length; start += size) {
    const chunk = rows.slice(start, start + size);
    files.push(chunk.map(({ number }, index) => [toCompactId(number), compiled[start + index]]));
  }
  return files.map((entries) => {
    const messages = Object.create(null);
    for (const [name, message] of entries) messages[name] = message;
    return JSON.stringify(messages);
  });
}

function compile(text: string): unknown {
  try {
    return compileMessage(parse(text, { shouldParseSkeletons: true }) as MessageElement[]);
  } catch {
    return text;
  }
}

function compress(json: string): Buffer {
  return brotliCompressSync(json, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });
}
