import { findTerms, type Term } from '../../core/glossary/index.ts';
import {
  locateIfParses,
  wordingOf,
  type Dismissal,
  type WarningContext,
} from '../../core/message/index.ts';
import type { Locale, Project, Tx } from '../platform/index.ts';
import { messageSettings, type KeyContext } from './checking.ts';
import { isSettled } from './states.ts';

type StoredTerm = Term & { id: number };
type StoredContext = Omit<WarningContext, 'terms'> & { terms: StoredTerm[] };

interface Twin {
  source: string;
  keyId: number;
  name: string;
  text: string;
  keys: number;
}

const MOST_TWINS = 5;

/** By key ID, for the keys of `contexts`. */
export async function loadWarningContexts(
  db: Tx,
  project: Project,
  locale: Locale,
  contexts: Map<number, KeyContext>,
): Promise<Map<number, StoredContext>> {
  const isSource = locale.code === project.sourceLocale;
  const sources = isSource ? [] : [...contexts.values()].flatMap(({ source }) => source ?? []);
  const dismissals = await db.$queryRaw<(Dismissal & { keyId: number })[]>`
    SELECT k.id AS "keyId", d.code, d.message FROM dismissals d JOIN keys k ON k.id = d.key_id
    WHERE d.key_id = ANY(${[...contexts.keys()]}::int[]) AND d.locale_id = ${locale.id}
      AND d.source_version = k.source_version
    ORDER BY d.id`;
  const comparesTwins = messageSettings(project).checks?.['inconsistent-translation'] === true;
  const twins =
    comparesTwins && sources.length > 0 ? await twinsOf(db, project, locale, sources) : [];
  const terms = sources.length > 0 ? await likelyTerms(db, project, sources) : [];

  function contextOf(keyId: number, source: string | null): StoredContext {
    const ast = source && terms.length > 0 ? locateIfParses(source, project) : undefined;
    const found = findTerms(wordingOf(ast ?? [], { between: '\n' }), terms, project.sourceLocale);
    return {
      terms: [...new Set(found.map(({ term }) => term))],
      twins: twins
        .filter((twin) => twin.source === source && (twin.keyId !== keyId || twin.keys > 1))
        .slice(0, MOST_TWINS),
      dismissed: dismissals.filter((dismissal) => dismissal.keyId === keyId),
    };
  }
  return new Map([...contexts].map(([keyId, { source }]) => [keyId, contextOf(keyId, source)]));
}

/** Each translation of these source texts, the most used first, with one of the keys that have it. */
function twinsOf(db: Tx, project: Project, locale: Locale, sources: string[]): Promise<Twin[]> {
  return db.$queryRaw`
    SELECT s.text AS source, min(k.id) AS "keyId", min(k.name) AS name, t.text, count(*)::int AS keys
    FROM translations s
    JOIN keys k ON k.id = s.key_id
    JOIN translations t ON t.key_id = s.key_id AND t.locale_id = ${locale.id}
    WHERE s.text = ANY(${sources}::text[]) AND ${isSettled} AND s.locale_id = (
      SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${project.sourceLocale})
    GROUP BY s.text, t.text ORDER BY keys DESC, name`;
}

/** However a term is inflected, its first letters stay. */
function likelyTerms(db: Tx, project: Project, sources: string[]): Promise<StoredTerm[]> {
  return db.$queryRaw`
    SELECT id, term, note, do_not_translate AS "doNotTranslate", translations FROM glossary_terms
    WHERE project_id = ${project.id} AND strpos(
      (SELECT lower(${sources.join('\n')}::text)),
      lower(coalesce(substring(term FROM '^([[:alnum:]]{1,4})[[:alnum:]]'), ''))) > 0`;
}
