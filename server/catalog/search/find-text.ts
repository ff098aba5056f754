import { Prisma, type Db, type Project } from '../../platform/index.ts';
import { folded, searchTexts } from './search-texts.ts';

/** The numbers of the keys that hold the text in their name, their description or these locales. */
export async function findText(
  db: Db,
  project: Project,
  localeIds: number[],
  text: string,
): Promise<number[]> {
  const [query] = await db.$queryRaw<[{ text: string }]>`
    SELECT ${folded(Prisma.sql`q`)} AS text FROM (SELECT ${text}::text) given(q)`;
  const pattern = `%${query.text.replace(/[\\%_]/g, '\\$&')}%`;

  // A vowel sign or a direction mark alone leaves nothing to compare but the stored text itself.
  const matches = query.text
    ? searchTexts(project, localeIds, Prisma.sql`text LIKE ${pattern} OR about LIKE ${pattern}`)
    : Prisma.sql`
        SELECT k.number AS key_number FROM translations t JOIN keys k ON k.id = t.key_id
        WHERE t.locale_id = ANY(${localeIds}::int[]) AND strpos(t.text, ${text}) > 0`;
  const [found] = await db.$queryRaw<[{ numbers: number[] | null }]>`
    SELECT json_agg(DISTINCT key_number) AS numbers FROM (${matches}) matches`;
  return found.numbers ?? [];
}
