import { Prisma, type Project } from '../../platform/index.ts';

/** Accents, Hebrew and Arabic vowel signs, the tatweel, and characters that take no room. */
const IGNORED = String.raw`[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u0640\u064b-\u065f\u0670\u00ad\u200b-\u200f]`;

/** A text as searches compare it: without case, accents, widths and ICU's doubled apostrophes. */
export function folded(text: Prisma.Sql): Prisma.Sql {
  const unmarked = Prisma.sql`regexp_replace(normalize(${text}, NFKD), ${IGNORED}, '', 'g')`;
  return Prisma.sql`replace(
    CASE WHEN octet_length(${text}) = length(${text}) THEN lower(${text} COLLATE "C") COLLATE "default"
    ELSE replace(translate(lower(normalize(${unmarked}, NFC)), 'ςı’', 'σi'''), 'ß', 'ss') END,
    '''''', '''')`;
}

/** The distinct `locale_id, key_number` in rows that are shaped like the backlog. */
export function keysIn(backlog: Prisma.Sql, project: Project): Prisma.Sql {
  return Prisma.sql`
    SELECT locale_id, unnest(key_numbers) AS key_number FROM ${backlog} b
    UNION
    SELECT locale_id,
      generate_series(1, (SELECT key_counter FROM projects WHERE id = ${project.id}))
    FROM (SELECT DISTINCT locale_id FROM ${backlog} b WHERE key_numbers = '{}') whole`;
}

/** The rows that `search_texts` should have for these `locale_id, key_number`. */
export function currentTexts(wanted: Prisma.Sql, project: Project): Prisma.Sql {
  // OFFSET 0 keeps each key an index lookup, however many the planner expects.
  return Prisma.sql`
    SELECT w.locale_id, w.key_number, current.* FROM ${wanted} w
    CROSS JOIN LATERAL (
      SELECT ${folded(Prisma.sql`t.text`)} AS text,
        CASE WHEN w.locale_id = (
          SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${project.sourceLocale})
        THEN ${folded(Prisma.sql`(k.name || E'\n' || k.description)`)} END AS about
      FROM keys k LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = w.locale_id
      WHERE k.project_id = ${project.id} AND k.number = w.key_number
      OFFSET 0
    ) current`;
}

/**
 * A query for the rows (`locale_id`, `key_number`, `text`, `about`) of these locales that meet a
 * condition on their folded texts. Its result is right however far the index is behind.
 * Rows of deleted keys are among them.
 */
export function searchTexts(
  project: Project,
  localeIds: number[],
  condition: Prisma.Sql,
): Prisma.Sql {
  const inLocales = Prisma.sql`locale_id = ANY(${localeIds}::int[])`;
  const backlog = Prisma.sql`(SELECT * FROM search_backlog WHERE ${inLocales})`;
  return Prisma.sql`
    WITH behind AS MATERIALIZED (${keysIn(backlog, project)})
    SELECT locale_id, key_number, text, about FROM search_texts s
    WHERE ${inLocales} AND (${condition}) AND NOT EXISTS (
      SELECT FROM behind b WHERE b.locale_id = s.locale_id AND b.key_number = s.key_number)
    UNION ALL
    SELECT * FROM (${currentTexts(Prisma.sql`behind`, project)}) s WHERE ${condition}`;
}
