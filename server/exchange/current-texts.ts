import { arrayLiteral, Prisma, type Translation, type Tx } from '../platform/index.ts';

export type CurrentText = Pick<Translation, 'text' | 'state' | 'broken'>;

type Row = Pick<Translation, 'keyId' | 'localeId'>;

/** The catalog's translation for each row that has one. With `lock`, nobody else can change them. */
export async function loadCurrentTexts<Wanted extends Row>(
  tx: Tx,
  rows: Wanted[],
  { lock = false } = {},
): Promise<Map<Wanted, CurrentText>> {
  if (rows.length === 0) return new Map();
  const column = (field: keyof Row) => arrayLiteral(rows.map((row) => row[field]));
  const found = await tx.$queryRaw<(CurrentText & { position: number })[]>`
    SELECT wanted.position::int, t.text, t.state::text, t.broken
    FROM unnest(${column('keyId')}::int[], ${column('localeId')}::int[])
      WITH ORDINALITY AS wanted(key_id, locale_id, position)
    CROSS JOIN LATERAL (
      SELECT text, state, broken FROM translations
      WHERE key_id = wanted.key_id AND locale_id = wanted.locale_id
      LIMIT 1 ${lock ? Prisma.sql`FOR NO KEY UPDATE` : Prisma.empty}
    ) t`;
  return new Map(found.map((current) => [rows[current.position - 1]!, current]));
}
