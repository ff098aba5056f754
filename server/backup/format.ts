import { z } from 'zod';
import { StartError } from '../platform/index.ts';

// A backup is gzipped text: a header line of JSON, then for each table that the header lists its
// rows in Postgres's COPY text format and a closing line.

export const FORMAT = 1;
export const END_OF_TABLE = '\\.';

const Marker = z.object({ localoomBackup: z.int() });

const Header = Marker.extend({
  createdAt: z.string(),
  /** The schema that the rows fit. */
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  /** The last value of each sequence that was ever used. */
  sequences: z.record(z.string(), z.string()),
});

export type Header = z.infer<typeof Header>;
export type Table = Header['tables'][number];

export function notABackup(): StartError {
  return new StartError('This file is not a Localoom backup. Nothing was changed.');
}

export function tooNew(): StartError {
  return new StartError(
    'This backup comes from a newer Localoom. Nothing was changed. Upgrade Localoom first.',
  );
}

export function parseHeader(line: string): Header {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch {
    throw notABackup();
  }
  if ((Marker.safeParse(json).data?.localoomBackup ?? FORMAT) > FORMAT) throw tooNew();
  const { data: header } = Header.safeParse(json);
  if (!header) throw notABackup();
  return header;
}
