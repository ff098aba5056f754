import { compileMessage } from '../../../core/compile/index.ts';
import {
  type ArgumentKind,
  type Arguments,
  parseIfSound,
  suppliedArguments,
} from '../../../core/message/index.ts';
import { messageSettings } from '../../catalog/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import type { Entries, ShippedKey } from '../content/shipped.ts';
import { type FitText, fitTexts } from './fit-texts.ts';

/** A key as it would ship now. */
export interface CatalogKey {
  id: number;
  shipped: ShippedKey;
  source?: FitText;
  /** What its translations are checked against. */
  supplied?: Arguments;
}

type KeyRow = [
  id: number,
  number: number,
  namespace: string,
  name: string,
  declared: Record<string, ArgumentKind>,
  passed: string[],
];

/** The keys that are not deleted; all of them without `keyNumbers`. */
export async function catalogKeys(
  tx: Tx,
  project: Project,
  keyNumbers?: number[],
): Promise<Entries<CatalogKey>> {
  const rows = await keyRows(tx, project, keyNumbers);
  const sources = await sourceTexts(tx, project, keyNumbers && rows.map(([id]) => id));
  return new Map(rows.map((row) => [row[1], toCatalogKey(project, row, sources.get(row[0]))]));
}

export function shippedKeys(keys: Entries<CatalogKey>): Entries<ShippedKey> {
  return new Map([...keys].map(([number, key]) => [number, key.shipped]));
}

async function keyRows(tx: Tx, project: Project, keyNumbers?: number[]): Promise<KeyRow[]> {
  const numbers = keyNumbers ?? null;
  const [result] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(
      json_build_array(k.id, k.number, n.name, k.name, k.declared_arguments, k.passed_arguments)
      ORDER BY k.number
    )::text AS json
    FROM keys k JOIN namespaces n ON n.id = k.namespace_id
    WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL
      AND (${numbers}::int[] IS NULL OR k.number = ANY(${numbers}::int[]))`;
  return JSON.parse(result?.json ?? '[]');
}

async function sourceTexts(
  tx: Tx,
  project: Project,
  keyIds?: number[],
): Promise<Map<number, FitText>> {
  const locale = await tx.locale.findUniqueOrThrow({
    where: { projectId_code: { projectId: project.id, code: project.sourceLocale } },
  });
  const settings = messageSettings(project);
  return fitTexts(tx, {
    localeId: locale.id,
    keyIds,
    lowestState: 'draft',
    parse: (text) => parseIfSound({ text, locale: locale.code, isSource: true }, settings),
  });
}

function toCatalogKey(project: Project, row: KeyRow, source?: FitText): CatalogKey {
  const [id, number, namespace, name, declared, passed] = row;
  const shipped: ShippedKey = { number, namespace, name };
  if (!source) return { id, shipped };

  const settings = messageSettings(project);
  const own = suppliedArguments({ source: source.text, declared }, settings);
  const compiled = compileMessage(source.ast, { pluralLocale: project.sourceLocale });
  shipped.source = source.text;
  if (compiled !== source.text) shipped.compiled = compiled;
  shipped.supplied = [...(own ?? [])];

  const extra = passed.filter((argument) => !own?.has(argument));
  if (extra.length === 0) return { id, shipped, source, supplied: own };
  shipped.passed = extra;
  const supplied = suppliedArguments({ source: source.text, declared, passed }, settings);
  return { id, shipped, source, supplied };
}
