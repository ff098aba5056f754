import { markPending } from '../../catalog/index.ts';
import type { Db, Project, Tx } from '../../platform/index.ts';
import { readKeys, readMessages } from '../content/pages.ts';
import { findRelease, type Release } from '../content/release.ts';
import {
  changedEntries,
  type Entries,
  present,
  type ShippedMessage,
  withChanges,
} from '../content/shipped.ts';
import { exclusively } from '../exclusively.ts';
import type { LocalePlan, ReleasePlan } from '../publish/plan.ts';
import { writeRelease } from '../publish/write-release.ts';
import { holdBack, type UndoneText } from './hold-back.ts';

export interface RollbackInput {
  projectId: number;
  author: string;
  number: number;
}

/** Makes an earlier release's content current again, as a new release. */
export function rollBack(db: Db, { projectId, author, number }: RollbackInput): Promise<Release> {
  return exclusively(db, projectId, async (tx, project) => {
    const target = await findRelease(tx, projectId, number);
    const previous = await findRelease(tx, projectId, 'latest');
    // A rollback is no save: a publish must not follow it by itself.
    const plan = await planRollback(tx, { ...project, publishOnSave: false }, previous, target);
    return writeRelease(tx, { project, previous, plan, author, rollbackTo: number });
  });
}

/** Keys and locales that the target did not have stay as they are. */
async function planRollback(
  tx: Tx,
  project: Project,
  current: Release,
  target: Release,
): Promise<ReleasePlan> {
  const keysNow = await readKeys(tx, current);
  const keysThen = await readKeys(tx, target);
  const keyNumbers = present(keysThen.values()).map((key) => key.number);
  const changedKeys = changedEntries(keysNow, keysThen, keyNumbers);

  const undoneSources = changedKeys
    .map(({ number, source = null }) => ({
      keyNumber: number,
      undone: keysNow.get(number)?.source ?? null,
      restored: source,
    }))
    .filter(({ undone, restored }) => undone !== restored);
  await holdBack(tx, project, project.sourceLocale, undoneSources);

  async function* planLocales(): AsyncGenerator<LocalePlan> {
    const touched = new Set(changedKeys.map((key) => key.number));
    for (const [code, { beta, changedIn }] of Object.entries(current.outline.locales)) {
      if (!target.outline.locales[code] || changedIn <= target.number) continue;
      const before = await readMessages(tx, current, code);
      const changed = changedEntries(before, await readMessages(tx, target, code), keyNumbers);
      for (const [writtenIn, texts] of undoneTexts(code, before, changed)) {
        if (writtenIn !== project.sourceLocale) await holdBack(tx, project, writtenIn, texts);
      }
      for (const message of changed) touched.add(message.number);
      yield { code, beta, before, changed };
    }
    // The catalog keeps its names and deletions, so the next publish must look at these again.
    if (touched.size > 0) await markPending(tx, project, { keyNumbers: [...touched] });
  }

  return {
    keys: { changed: changedKeys, after: withChanges(keysNow, changedKeys) },
    locales: planLocales(),
    removedLocales: [],
  };
}

/** By the locale that a text was written in, which is another one where it fell back. */
function undoneTexts(
  code: string,
  before: Entries<ShippedMessage>,
  changed: ShippedMessage[],
): Map<string, UndoneText[]> {
  const byLocale = new Map<string, UndoneText[]>();
  for (const then of changed) {
    const now = before.get(then.number);
    if (!now) continue;
    const writtenIn = now.from === then.from ? (now.from ?? code) : code;
    const textIn = (message: ShippedMessage): string | null =>
      (message.from ?? code) === writtenIn ? message.text : null;

    const text = {
      keyNumber: then.number,
      undone: textIn(now),
      restored: then.gone ? null : textIn(then),
    };
    if (text.undone === text.restored) continue;
    if (!byLocale.has(writtenIn)) byLocale.set(writtenIn, []);
    byLocale.get(writtenIn)?.push(text);
  }
  return byLocale;
}
