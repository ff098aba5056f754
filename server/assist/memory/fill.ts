import { likelyLocale } from '../../../core/locale/index.ts';
import { adaptPair, shapeOf, type Wanted } from '../../../core/memory/index.ts';
import { locateIfParses } from '../../../core/message/index.ts';
import {
  findLocale,
  isSettled,
  loadKeyContexts,
  lockKeys,
  writeTranslations,
} from '../../catalog/index.ts';
import {
  inTransaction,
  lockProject,
  type Db,
  type Locale,
  type Prisma,
  type Project,
} from '../../platform/index.ts';
import { byTrust, type Candidate } from './candidates.ts';
import { findLenders, type Lender } from './lenders.ts';
import type { FillResult } from './schemas.ts';
import { wantedFor } from './suggest.ts';

interface Fill {
  project: Project;
  readable: Prisma.ProjectWhereInput;
  locale: string;
  author: string;
  dryRun: boolean;
}

interface Draft {
  keyId: number;
  sourceVersion: number;
  text: string;
}

/** Each key of a transaction takes a lock. */
const KEYS_AT_ONCE = 250;

/** Gives each untranslated key whose source text the memory has its translation, as a draft. */
export async function fillFromMemory(db: Db, fill: Fill): Promise<FillResult> {
  const { project } = fill;
  const locale = await findLocale(db, project, fill.locale);
  const keys = await db.$queryRaw<{ id: number; sourceVersion: number }[]>`
    SELECT k.id, k.source_version AS "sourceVersion" FROM keys k
    LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = ${locale.id}
    WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL AND t.text IS NULL ORDER BY k.id`;
  const contexts = await loadKeyContexts(
    db,
    project,
    keys.map(({ id }) => id),
  );
  const open = keys.flatMap(({ id, sourceVersion }) => {
    const wanted = wantedFor(project, locale.code, contexts.get(id));
    return wanted ? [{ keyId: id, sourceVersion, wanted, shape: shapeOf(wanted.ast) }] : [];
  });

  const lenders = await findLenders(db, fill.readable, project, locale.code);
  const matches = new Map(open.map(({ shape }) => [shape, [] as (Candidate & Lender)[]]));
  for (const lender of lenders) {
    for (const pair of await allPairs(db, lender, locale.code)) {
      const ast = locateIfParses(pair.source, lender.project);
      if (ast) matches.get(shapeOf(ast))?.push({ ...pair, ...lender });
    }
  }
  for (const found of matches.values()) found.sort(byTrust(project.id));
  const drafts = open.flatMap(({ keyId, sourceVersion, wanted, shape }) => {
    const text = firstSound(matches.get(shape)!, wanted);
    return text === undefined ? [] : [{ keyId, sourceVersion, text }];
  });

  let filled = fill.dryRun ? drafts.length : 0;
  for (let start = 0; start < drafts.length && !fill.dryRun; start += KEYS_AT_ONCE) {
    filled += await saveDrafts(db, fill, locale, drafts.slice(start, start + KEYS_AT_ONCE));
  }
  return { filled, untranslated: keys.length - filled };
}

function firstSound(matches: (Candidate & Lender)[], wanted: Wanted): string | undefined {
  for (const { source, text, project } of matches) {
    const { markup, extensions } = project;
    const adapted = adaptPair({ source, text, markup, extensions }, wanted);
    if (adapted) return adapted.text;
  }
  return undefined;
}

function allPairs(db: Db, lender: Lender, locale: string): Promise<Candidate[]> {
  return db.$queryRaw`
    SELECT k.project_id AS "projectId", min(k.name) AS "keyName", s.text AS source, t.text,
      bool_or(t.state = 'reviewed') AS reviewed, count(*)::int AS uses
    FROM translations t JOIN keys k ON k.id = t.key_id
    JOIN translations s ON s.key_id = k.id AND s.locale_id = ${lender.sourceLocaleId}
    WHERE t.locale_id = ${lender.localeId ?? null}::int AND s.text IS NOT NULL AND ${isSettled}
    GROUP BY k.project_id, s.text, t.text
    UNION ALL
    SELECT s.project_id, NULL, s.text, t.text, false, 1
    FROM memory_sources s JOIN memory_translations t ON t.source_id = s.id
    WHERE s.project_id = ${lender.project.id} AND t.locale = ${likelyLocale(locale)}`;
}

/** Passes over a key that was translated, or whose source text changed, in the meantime. */
function saveDrafts(
  db: Db,
  { project, author }: Fill,
  locale: Locale,
  drafts: Draft[],
): Promise<number> {
  const keyIds = drafts.map(({ keyId }) => keyId);
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    await lockKeys(tx, keyIds, 'exclusive');
    const stillOpen = await tx.$queryRaw<{ id: number; sourceVersion: number }[]>`
      SELECT k.id, k.source_version AS "sourceVersion" FROM keys k
      LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = ${locale.id}
      WHERE k.id = ANY(${keyIds}::int[]) AND t.text IS NULL`;
    const versions = new Map(stillOpen.map(({ id, sourceVersion }) => [id, sourceVersion]));
    const changes = drafts
      .filter(({ keyId, sourceVersion }) => versions.get(keyId) === sourceVersion)
      .map(({ keyId, text }) => ({ keyId, localeId: locale.id, text, state: 'draft' as const }));
    return writeTranslations(tx, project, changes, { author, origin: 'memory' });
  });
}
