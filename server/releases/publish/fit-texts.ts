import type { MessageElement } from '../../../core/message/index.ts';
import type { State, Tx } from '../../platform/index.ts';

export interface FitText {
  text: string;
  ast: MessageElement[];
}

export interface FitTextsQuery {
  localeId: number;
  /** Every key when absent. */
  keyIds?: number[];
  lowestState: State;
  /** Undefined for a text that fails the checks. */
  parse: (text: string, keyId: number) => MessageElement[] | undefined;
}

type Version = [keyId: number, text: string | null, eligible: boolean, version: number];

/** By key: the newest text that is fit to ship. The search ends where the text was cleared. */
export async function fitTexts(tx: Tx, query: FitTextsQuery): Promise<Map<number, FitText>> {
  const fit = new Map<number, FitText>();

  function settles([keyId, text, eligible]: Version): boolean {
    if (!eligible) return false;
    if (text === null) return true;
    const ast = query.parse(text, keyId);
    if (ast) fit.set(keyId, { text, ast });
    return ast !== undefined;
  }

  const unsettled = new Set<number>();
  for (const current of await currentVersions(tx, query)) {
    const [keyId, , , version] = current;
    if (!settles(current) && version > 1) unsettled.add(keyId);
  }
  if (unsettled.size === 0) return fit;

  for (const earlier of await earlierVersions(tx, { ...query, keyIds: [...unsettled] })) {
    const [keyId] = earlier;
    if (unsettled.has(keyId) && settles(earlier)) unsettled.delete(keyId);
  }
  return fit;
}

// One JSON value crosses from Postgres several times faster than as many rows.

async function currentVersions(tx: Tx, query: FitTextsQuery): Promise<Version[]> {
  const { localeId, keyIds = null, lowestState } = query;
  const [result] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(json_build_array(
      key_id, text, NOT held_back AND (text IS NULL OR state >= ${lowestState}::state), version
    ))::text AS json
    FROM translations
    WHERE locale_id = ${localeId} AND (${keyIds}::int[] IS NULL OR key_id = ANY(${keyIds}::int[]))`;
  return JSON.parse(result?.json ?? '[]');
}

async function earlierVersions(tx: Tx, query: FitTextsQuery): Promise<Version[]> {
  const { localeId, keyIds, lowestState } = query;
  const [result] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(json_build_array(key_id, text, true, version) ORDER BY version DESC)::text AS json
    FROM revisions
    WHERE locale_id = ${localeId} AND key_id = ANY(${keyIds}::int[])
      AND NOT held_back AND (text IS NULL OR state >= ${lowestState}::state)`;
  return JSON.parse(result?.json ?? '[]');
}
