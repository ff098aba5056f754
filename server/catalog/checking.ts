import {
  parseIfSound,
  suppliedArguments,
  type ArgumentKind,
  type Arguments,
  type MessageSettings,
} from '../../core/message/index.ts';
import type { Key, Project, Tx } from '../platform/index.ts';
import { inBatches } from './batches.ts';

/** What a key's translations are checked against. */
export interface KeyContext {
  /** The newest source text that is sound and not held back. */
  source: string | null;
  sourceVersion: number;
  supplied: Arguments | undefined;
  maxLength: number | undefined;
}

interface ContextRow extends Pick<Key, 'id' | 'maxLength' | 'passedArguments' | 'sourceVersion'> {
  declared: Record<string, ArgumentKind>;
  source: string | null;
  unfit: boolean | null;
}

export function messageSettings(project: Project): MessageSettings {
  const { markup, extensions, formatters, sourceLocale } = project;
  return {
    markup,
    extensions,
    formatters,
    sourceLocale,
    checks: project.checks as Record<string, boolean>,
  };
}

/** A source text answers to no other text, so it needs no context. */
export function checkInput(
  project: Project,
  locale: string,
  text: string,
  context?: KeyContext,
): Parameters<typeof parseIfSound>[0] {
  const maxLength = context?.maxLength;
  return locale === project.sourceLocale
    ? { text, locale, maxLength, isSource: true }
    : { text, locale, maxLength, source: context?.source, supplied: context?.supplied };
}

export function isBroken(
  project: Project,
  locale: string,
  text: string | null,
  context?: KeyContext,
): boolean {
  if (text === null) return false;
  return !parseIfSound(checkInput(project, locale, text, context), messageSettings(project));
}

export async function loadKeyContexts(
  tx: Tx,
  project: Project,
  keyIds: readonly number[],
): Promise<Map<number, KeyContext>> {
  const settings = messageSettings(project);
  const contexts = new Map<number, KeyContext>();

  for (const batch of inBatches(keyIds)) {
    const rows = await tx.$queryRaw<ContextRow[]>`
      SELECT k.id, k.max_length AS "maxLength", k.declared_arguments AS declared,
        k.passed_arguments AS "passedArguments", k.source_version AS "sourceVersion",
        t.text AS source, t.broken OR t.held_back AS unfit
      FROM keys k
      LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = (
        SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${project.sourceLocale})
      WHERE k.id = ANY(${batch}::int[])`;
    const unfitIds = rows.filter((row) => row.unfit).map((row) => row.id);
    const earlier = await earlierSources(tx, project, unfitIds);

    for (const row of rows) {
      const { id, declared, passedArguments: passed, sourceVersion } = row;
      const source = row.unfit ? (earlier.get(id) ?? null) : row.source;
      const supplied = suppliedArguments({ source, declared, passed }, settings);
      contexts.set(id, { source, sourceVersion, supplied, maxLength: row.maxLength ?? undefined });
    }
  }
  return contexts;
}

/** A clear counts as sound, so the search stops there and revives nothing. */
async function earlierSources(
  tx: Tx,
  project: Project,
  keyIds: number[],
): Promise<Map<number, string | null>> {
  const sources = new Map<number, string | null>();
  if (keyIds.length === 0) return sources;

  const revisions = await tx.$queryRaw<{ keyId: number; text: string | null }[]>`
    SELECT r.key_id AS "keyId", r.text
    FROM revisions r JOIN locales l ON l.id = r.locale_id
    WHERE r.key_id = ANY(${keyIds}::int[]) AND l.code = ${project.sourceLocale} AND NOT r.held_back
    ORDER BY r.version DESC`;
  for (const { keyId, text } of revisions) {
    if (!sources.has(keyId) && !isBroken(project, project.sourceLocale, text)) {
      sources.set(keyId, text);
    }
  }
  return sources;
}
