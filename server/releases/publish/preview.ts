import { toCompactId } from '../../../core/ids/compact-id.ts';
import type { Project, Tx } from '../../platform/index.ts';
import { describeChange, type MessageChange } from '../content/message-change.ts';
import { latestRelease } from '../content/release.ts';
import { planPublish } from './plan.ts';

/** How many changes, and how many texts held back, a preview lists for each locale. */
export const LISTED_PER_LOCALE = 50;

export const HOLD_REASONS = ['broken', 'rolled-back', 'draft', 'unreviewed'] as const;

export interface HeldBackText {
  id: string;
  name: string;
  namespace: string;
  text: string | null;
  reason: (typeof HOLD_REASONS)[number];
}

export interface LocalePreview {
  code: string;
  withheld: boolean;
  changed: number;
  changes: MessageChange[];
  heldBack: number;
  heldBackTexts: HeldBackText[];
}

export interface PublishPreview {
  locales: LocalePreview[];
  removedLocales: string[];
}

/** What a publish would do now, with nothing written. */
export async function previewPublish(
  db: Tx,
  project: Project,
  spellings?: string[],
): Promise<PublishPreview> {
  const plan = await planPublish(db, project, await latestRelease(db, project.id), spellings);
  const held = await heldBackRows(db, project);

  const locales: LocalePreview[] = [];
  for await (const { code, withheld = false, before, changed } of plan.locales) {
    const rows = held.filter((row) => row.locale === code);
    locales.push({
      code,
      withheld,
      changed: withheld ? 0 : changed.length,
      changes: changed
        .slice(0, withheld ? 0 : LISTED_PER_LOCALE)
        .map((message) => describeChange(code, before.get(message.number), message)),
      heldBack: rows[0]?.total ?? 0,
      heldBackTexts: rows.map(({ number, name, namespace, text, reason }) => ({
        id: toCompactId(number),
        name,
        namespace,
        text,
        reason,
      })),
    });
  }
  return { locales, removedLocales: plan.removedLocales };
}

interface HeldBackRow extends Omit<HeldBackText, 'id'> {
  locale: string;
  number: number;
  total: number;
}

function heldBackRows(db: Tx, project: Project): Promise<HeldBackRow[]> {
  return db.$queryRaw`
    SELECT locale, number, name, namespace, text, reason, total FROM (
      SELECT l.code AS locale, k.number, k.name, n.name AS namespace, t.text,
        CASE
          WHEN t.broken THEN 'broken'
          WHEN t.held_back THEN 'rolled-back'
          WHEN t.state = 'draft' THEN 'draft'
          ELSE 'unreviewed'
        END AS reason,
        count(*) OVER (PARTITION BY l.id)::int AS total,
        row_number() OVER (PARTITION BY l.id ORDER BY t.broken DESC, k.number) AS place
      FROM translations t
      JOIN locales l ON l.id = t.locale_id
      JOIN keys k ON k.id = t.key_id AND k.deleted_at IS NULL
      JOIN namespaces n ON n.id = k.namespace_id
      WHERE l.project_id = ${project.id} AND (
        t.broken OR t.held_back OR (
          t.text IS NOT NULL AND t.state < ${project.lowestState}::state
          AND l.code <> ${project.sourceLocale}
        )
      )
    ) held
    WHERE place <= ${LISTED_PER_LOCALE}
    ORDER BY place`;
}
