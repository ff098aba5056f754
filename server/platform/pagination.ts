import { z } from 'zod';
import { ApiError } from './errors.ts';

const MAX_INTEGER = 2 ** 31 - 1;

export const PageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(100).describe('Items per page.'),
  cursor: z.string().optional().describe('The `next` of the page before.'),
});

export type PageQuery = z.infer<typeof PageQuery>;

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** A path parameter that names a row by its number. */
export const NumberParam = z.coerce.number().int().min(0).max(MAX_INTEGER);

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({
    items: z.array(item),
    next: z.string().nullable().describe('The cursor of the next page; null on the last one.'),
  });
}

/** Takes the result of a query for `limit + 1` rows: the spare one shows that more follow. */
export function toPage<Row>(
  rows: Row[],
  limit: number,
  cursorOf: (row: Row) => string | number,
): Page<Row> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: rows.length > limit && last !== undefined ? String(cursorOf(last)) : null };
}

export function numericCursor(cursor: string | undefined): number | undefined {
  if (!cursor) return undefined;
  if (!/^\d+$/.test(cursor) || Number(cursor) > MAX_INTEGER) {
    throw new ApiError(400, 'invalid-cursor', 'cursor must be the `next` of an earlier page.');
  }
  return Number(cursor);
}
