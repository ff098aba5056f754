import { brotliDecompressSync } from 'node:zlib';
import { compress } from '../../delivery/index.ts';
import type { Tx } from '../../platform/index.ts';
import type { Entries, ShippedKey, ShippedMessage } from './shipped.ts';

// A release stores only the pages that it changed, and shares the others with earlier releases.

/** Part of the stored format. */
const KEYS_PER_PAGE = 512;
/** Where the keys' pages stand in place of a locale. */
const KEYS = '';
const QUICK_COMPRESSION = 1;

export interface ReleaseRef {
  projectId: number;
  number: number;
}

interface PageRow {
  release: number;
  content: Uint8Array;
}

export function pageOfKey(keyNumber: number): number {
  return Math.floor(keyNumber / KEYS_PER_PAGE);
}

/** With `keyNumbers`, only the pages that hold those keys. */
export function readKeys(
  tx: Tx,
  release: ReleaseRef,
  keyNumbers?: number[],
): Promise<Entries<ShippedKey>> {
  return readPages(tx, release, KEYS, keyNumbers);
}

export function readMessages(
  tx: Tx,
  release: ReleaseRef,
  locale: string,
  keyNumbers?: number[],
): Promise<Entries<ShippedMessage>> {
  return readPages(tx, release, locale, keyNumbers);
}

async function readPages<Entry extends { number: number }>(
  tx: Tx,
  { projectId, number }: ReleaseRef,
  locale: string,
  keyNumbers?: number[],
): Promise<Entries<Entry>> {
  const pages = keyNumbers ? [...new Set(keyNumbers.map(pageOfKey))] : null;
  const rows = await tx.$queryRaw<PageRow[]>`
    SELECT DISTINCT ON (page) release, content FROM release_pages
    WHERE project_id = ${projectId} AND locale = ${locale} AND release <= ${number}
      AND (${pages}::int[] IS NULL OR page = ANY(${pages}::int[]))
    ORDER BY page, release DESC`;

  const entries: Entries<Entry> = new Map();
  for (const row of rows) {
    for (const entry of decodePage<Entry>(row)) entries.set(entry.number, entry);
  }
  return entries;
}

/** Each earlier state of one page, newest first, back to how it stood in release `oldest`. */
export async function* pageHistory(
  tx: Tx,
  { projectId, number }: ReleaseRef,
  { locale, page, oldest }: { locale: string; page: number; oldest: number },
): AsyncGenerator<ShippedMessage[]> {
  for (let before = number + 1; before > oldest;) {
    const row = await tx.releasePage.findFirst({
      where: { projectId, locale, page, release: { lt: before } },
      orderBy: { release: 'desc' },
    });
    if (!row) return;
    yield decodePage(row);
    before = row.release;
  }
}

function decodePage<Entry>(row: PageRow): Entry[] {
  return JSON.parse(brotliDecompressSync(row.content).toString());
}

export interface PageChanges<Entry> {
  changed: Entry[];
  /** At least every entry of the pages that hold a changed one. */
  after: Entries<Entry>;
}

export function writeKeys(
  tx: Tx,
  release: ReleaseRef,
  changes: PageChanges<ShippedKey>,
): Promise<void> {
  return writePages(tx, release, KEYS, changes);
}

export function writeMessages(
  tx: Tx,
  release: ReleaseRef,
  locale: string,
  changes: PageChanges<ShippedMessage>,
): Promise<void> {
  return writePages(tx, release, locale, changes);
}

async function writePages<Entry extends { number: number }>(
  tx: Tx,
  { projectId, number }: ReleaseRef,
  locale: string,
  { changed, after }: PageChanges<Entry>,
): Promise<void> {
  const pages = new Map<number, Entry[]>(changed.map((entry) => [pageOfKey(entry.number), []]));
  if (pages.size === 0) return;
  for (const entry of after.values()) pages.get(pageOfKey(entry.number))?.push(entry);

  const contents = await Promise.all(
    [...pages.values()].map((entries) => {
      entries.sort((a, b) => a.number - b.number);
      return compress(JSON.stringify(entries), QUICK_COMPRESSION);
    }),
  );
  await tx.$executeRaw`
    INSERT INTO release_pages (project_id, locale, release, page, content)
    SELECT ${projectId}, ${locale}, ${number}, page, decode(content, 'base64')
    FROM unnest(
      ${[...pages.keys()]}::int[],
      ${contents.map((content) => content.toString('base64'))}::text[]
    ) AS stored (page, content)`;
}
