import { hasUnspacedScript, likelyLocale } from '../../../core/locale/index.ts';
import { folded, isSettled, searchTexts, type CatchUpSoon } from '../../catalog/index.ts';
import { inTransaction, Prisma, type Db } from '../../platform/index.ts';
import type { Lender } from './lenders.ts';

/** A source text with one of its translations. */
export interface Candidate {
  projectId: number;
  /** Null for a text from a TMX file. */
  keyName: string | null;
  source: string;
  text: string;
  reviewed: boolean;
  /** How many keys have this pair. */
  uses: number;
}

interface Search {
  lenders: Lender[];
  keyId: number;
  source: string;
  locale: string;
}

/** Trigrams only choose whom to compare closely, so they choose many. */
const CANDIDATES = 60;
/** Looking for a phrase within a text takes time in the square of its length. */
const LONGEST_PHRASE = 300;

/** Arguments, tags and selectors. */
const SYNTAX = String.raw`\{\s*[^\s{},]+\s*,\s*(plural|select|selectordinal)\s*,\s*\S+\s*\{|\}\s*(zero|one|two|few|many|other|=\d+)\s*\{|\{\s*[^\s{},]+\s*(,[^{}]*)?\}|</?[\w-]+>`;

const wordsOf = (text: Prisma.Sql): Prisma.Sql =>
  Prisma.sql`regexp_replace(${text}, ${SYNTAX}, ' ', 'g')`;

/** The pairs whose source text shares the most trigrams with the given one. */
export function findCandidates(
  db: Db,
  { lenders, keyId, source, locale }: Search,
  catchUpSoon: CatchUpSoon,
): Promise<Candidate[]> {
  const translated = lenders.filter(({ localeId }) => localeId !== undefined);
  const sourceIds = translated.map(({ sourceLocaleId }) => sourceLocaleId);
  // One changed character spoils three trigrams, and such scripts say much in few characters.
  const isDense = hasUnspacedScript(source) || /\p{sc=Hangul}/u.test(source);

  return inTransaction(db, async (tx) => {
    // The planner takes comparing trigrams to be free, and would rather do it for every row.
    const [query] = await tx.$queryRaw<[{ text: string; words: string; behind: number[] }]>`
      SELECT text, ${wordsOf(Prisma.sql`text`)} AS words,
        ARRAY(SELECT DISTINCT locale_id FROM search_backlog
          WHERE locale_id = ANY(${sourceIds}::int[])) AS behind,
        set_config('pg_trgm.similarity_threshold', ${isDense ? '0.15' : '0.35'}, true),
        set_config('pg_trgm.word_similarity_threshold', ${isDense ? '0.3' : '0.6'}, true),
        set_config('enable_seqscan', 'off', true)
      FROM (SELECT ${folded(Prisma.sql`q`)} AS text FROM (SELECT ${source}::text) given(q)) query`;

    function resembles(text: Prisma.Sql): Prisma.Sql {
      if (!/[\p{L}\p{N}]/u.test(query.text)) return Prisma.sql`${text} = ${query.text}`;
      // The index holds the arguments' names too, and those may all be different.
      const isPhrase = query.words !== query.text && query.words.length <= LONGEST_PHRASE;
      return isPhrase && /[\p{L}\p{N}]/u.test(query.words)
        ? Prisma.sql`(${text} % ${query.text} OR ${text} %> ${query.words})`
        : Prisma.sql`${text} % ${query.text}`;
    }
    const closestFirst = (text: Prisma.Sql): Prisma.Sql => Prisma.sql`
      similarity(${wordsOf(text)}, ${query.words}) DESC, abs(length(${text}) - ${query.text.length})`;

    const condition = resembles(Prisma.sql`text`);
    const indexedIds = sourceIds.filter((id) => !query.behind.includes(id));
    const searches = [
      Prisma.sql`
        SELECT locale_id, key_number, text, about FROM search_texts
        WHERE locale_id + 0 = ANY(${indexedIds}::int[]) AND ${condition}`,
    ];
    for (const { project, sourceLocaleId } of translated) {
      if (!query.behind.includes(sourceLocaleId)) continue;
      searches.push(Prisma.sql`(${searchTexts(project, [sourceLocaleId], condition)})`);
      catchUpSoon(project, [sourceLocaleId]);
    }

    return tx.$queryRaw<Candidate[]>`
      WITH found AS MATERIALIZED (${Prisma.join(searches, ' UNION ALL ')})
      (
        SELECT l.project_id AS "projectId", min(pair.name) AS "keyName", pair.source, pair.text,
          bool_or(pair.state = 'reviewed') AS reviewed, count(*)::int AS uses
        FROM found f
        JOIN unnest(
          ${translated.map(({ project }) => project.id)}::int[], ${sourceIds}::int[],
          ${translated.map(({ localeId }) => localeId)}::int[]
        ) AS l(project_id, source_id, target_id) ON l.source_id = f.locale_id
        CROSS JOIN LATERAL (
          SELECT k.name, s.text AS source, t.text, t.state FROM keys k
          JOIN translations t ON t.key_id = k.id AND t.locale_id = l.target_id
          JOIN translations s ON s.key_id = k.id AND s.locale_id = l.source_id
          WHERE k.project_id = l.project_id AND k.number = f.key_number AND k.id <> ${keyId}
            AND s.text IS NOT NULL AND ${isSettled}
          OFFSET 0
        ) pair
        GROUP BY l.project_id, f.text, pair.source, pair.text
        ORDER BY ${closestFirst(Prisma.sql`f.text`)} LIMIT ${CANDIDATES}
      ) UNION ALL (
        SELECT s.project_id, NULL, s.text, t.text, false, 1 FROM memory_sources s
        CROSS JOIN LATERAL (
          SELECT text FROM memory_translations
          WHERE source_id = s.id AND locale = ${likelyLocale(locale)} OFFSET 0
        ) t
        WHERE s.project_id + 0 = ANY(${lenders.map(({ project }) => project.id)}::int[])
          AND ${resembles(Prisma.sql`s.folded`)}
        ORDER BY ${closestFirst(Prisma.sql`s.folded`)} LIMIT ${CANDIDATES}
      )`;
  });
}

/** For candidates that are equally close: the project's own first, then reviewed, then usual. */
export function byTrust(projectId: number): (a: Candidate, b: Candidate) => number {
  const isOwn = (candidate: Candidate) => Number(candidate.projectId === projectId);
  return (a, b) =>
    isOwn(b) - isOwn(a) ||
    Number(b.reviewed) - Number(a.reviewed) ||
    b.uses - a.uses ||
    a.text.localeCompare(b.text, 'en');
}
