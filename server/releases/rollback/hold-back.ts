import { markPending, recheckTranslations } from '../../catalog/index.ts';
import type { Project, Tx } from '../../platform/index.ts';

/** One translation as a rollback turns it back. Null stands for no text of its own. */
export interface UndoneText {
  keyNumber: number;
  undone: string | null;
  restored: string | null;
}

interface Version {
  keyId: number;
  keyNumber: number;
  version: number;
  text: string | null;
  heldBack: boolean;
}

/** Marks the undone versions, so that a publish finds the restored text as the newest fit one. */
export async function holdBack(
  tx: Tx,
  project: Project,
  code: string,
  texts: UndoneText[],
): Promise<void> {
  const locale = await tx.locale.findUnique({
    where: { projectId_code: { projectId: project.id, code } },
  });
  if (!locale || texts.length === 0) return;

  const keyNumbers = texts.map((text) => text.keyNumber);
  const histories = await readHistories(tx, locale.id, project.id, keyNumbers);
  const flipped = texts.flatMap((text) =>
    versionsToFlip(histories.get(text.keyNumber) ?? [], text),
  );
  await saveHolds(tx, locale.id, flipped);

  await markPending(tx, project, { localeIds: [locale.id], keyNumbers });
  if (code === project.sourceLocale && flipped.length > 0) {
    await recheckTranslations(tx, project, [...new Set(flipped.map(({ keyId }) => keyId))]);
  }
}

/** `history` is newest first. An edit made after the undone text was not undone, and stays free. */
function versionsToFlip(history: Version[], { undone, restored }: UndoneText): Version[] {
  const newestUndone = history.find(({ text }) => text === undone)?.version ?? 0;
  const lastGood = history.find(({ text, version }) => text === restored && version < newestUndone);

  return history.flatMap((entry) => {
    const wasUndone = entry.version <= newestUndone && entry.version > (lastGood?.version ?? 0);
    const heldBack = entry.text !== restored && (wasUndone || entry.heldBack);
    return heldBack === entry.heldBack ? [] : { ...entry, heldBack };
  });
}

async function readHistories(
  tx: Tx,
  localeId: number,
  projectId: number,
  keyNumbers: number[],
): Promise<Map<number, Version[]>> {
  const versions = await tx.$queryRaw<Version[]>`
    SELECT k.id AS "keyId", k.number AS "keyNumber", v.version, v.text, v.held_back AS "heldBack"
    FROM keys k JOIN (
      SELECT key_id, locale_id, version, text, held_back FROM translations
      UNION ALL
      SELECT key_id, locale_id, version, text, held_back FROM revisions
    ) v ON v.key_id = k.id AND v.locale_id = ${localeId}
    WHERE k.project_id = ${projectId} AND k.number = ANY(${keyNumbers}::int[])
    ORDER BY v.version DESC`;

  const histories = new Map<number, Version[]>(keyNumbers.map((number) => [number, []]));
  for (const version of versions) histories.get(version.keyNumber)?.push(version);
  return histories;
}

/** Current versions first: a save that replaces one meanwhile has then moved it to the revisions. */
async function saveHolds(tx: Tx, localeId: number, versions: Version[]): Promise<void> {
  const holds = JSON.stringify(
    versions.map(({ keyId, version, heldBack }) => ({ key_id: keyId, version, held: heldBack })),
  );
  await tx.$executeRaw`
    UPDATE translations t SET held_back = hold.held
    FROM json_to_recordset(${holds}::json) AS hold (key_id int, version int, held boolean)
    WHERE t.locale_id = ${localeId} AND t.key_id = hold.key_id AND t.version = hold.version`;
  await tx.$executeRaw`
    UPDATE revisions r SET held_back = hold.held
    FROM json_to_recordset(${holds}::json) AS hold (key_id int, version int, held boolean)
    WHERE r.locale_id = ${localeId} AND r.key_id = hold.key_id AND r.version = hold.version`;
}
