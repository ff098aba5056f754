import { checkMessage, type Problem, type WarningContext } from '../../core/message/index.ts';
import {
  ApiError,
  inTransaction,
  type Db,
  type Key,
  type Locale,
  type Project,
  type Translation,
  type Tx,
} from '../platform/index.ts';
import { checkInput, loadKeyContexts, messageSettings, type KeyContext } from './checking.ts';
import { findKey } from './find-key.ts';
import { lockKey } from './key-lock.ts';
import { findLocale } from './locales.ts';
import type { CheckedTranslation, TranslationView } from './schemas/translation.ts';
import { loadWarningContexts } from './warning-context.ts';
import { writeTranslations } from './write-translations.ts';

export interface TranslationAddress {
  project: Project;
  /** The key's compact ID. */
  id: string;
  locale: string;
}

export interface Save extends TranslationAddress {
  /** Null clears the translation. */
  text: string | null;
  state?: Translation['state'];
  author: string;
  /** Whether the save may replace this version. Absent: any. */
  precondition?: (current: TranslationView) => boolean;
}

export function problemsOf(
  project: Project,
  locale: string,
  text: string | null,
  context?: KeyContext,
  forWarnings?: WarningContext,
): Problem[] {
  if (text === null) return [];
  const input = { ...checkInput(project, locale, text, context), context: forWarnings };
  return checkMessage(input, messageSettings(project));
}

async function checkTranslation(
  db: Tx,
  project: Project,
  keyId: number,
  locale: Locale,
  text: string | null,
): Promise<Problem[]> {
  if (text === null) return [];
  const contexts = await loadKeyContexts(db, project, [keyId]);
  const forWarnings = await loadWarningContexts(db, project, locale, contexts);
  return problemsOf(project, locale.code, text, contexts.get(keyId), forWarnings.get(keyId));
}

export function refuseErrors(field: string, problems: Problem[]): void {
  const error = problems.find((problem) => problem.severity === 'error');
  if (!error) return;
  const detail = `${field}, line ${error.line}, column ${error.column}: ${error.message}`;
  throw new ApiError(422, 'broken-message', detail, { problems });
}

/** A translation that was never saved is version 0, so that a first save can name it too. */
export function viewTranslation(
  key: Pick<Key, 'sourceVersion'>,
  locale: Locale,
  row?: Translation | null,
): TranslationView {
  const hasText = row != null && row.text !== null;
  return {
    locale: locale.code,
    text: row?.text ?? null,
    state: hasText ? row.state : 'untranslated',
    version: row?.version ?? 0,
    sourceVersion: row?.sourceVersion ?? 0,
    outdated: hasText && row.sourceVersion < key.sourceVersion,
    broken: row?.broken ?? false,
    heldBack: row?.heldBack ?? false,
    origin: row?.origin ?? null,
    author: row?.author ?? null,
    savedAt: row?.savedAt.toISOString() ?? null,
  };
}

export async function getTranslation(
  db: Db,
  { project, ...address }: TranslationAddress,
): Promise<CheckedTranslation> {
  const key = await findKey(db, project, address.id);
  const locale = await findLocale(db, project, address.locale);
  const view = await readTranslation(db, key.id, locale);
  return { ...view, problems: await checkTranslation(db, project, key.id, locale, view.text) };
}

export function saveTranslation(db: Db, save: Save): Promise<CheckedTranslation> {
  const { project, text, state, author, precondition } = save;

  return inTransaction(db, async (tx) => {
    const { id: keyId } = await findKey(tx, project, save.id);
    const locale = await findLocale(tx, project, save.locale);
    await lockKey(tx, keyId, locale.code === project.sourceLocale ? 'exclusive' : 'shared');

    const before = await readTranslation(tx, keyId, locale);
    if (precondition && !precondition(before)) throw staleVersion(before);

    const problems = await checkTranslation(tx, project, keyId, locale, text);
    if (state !== 'draft') refuseErrors('text', problems);

    const broken = problems.some((problem) => problem.severity === 'error');
    const change = { keyId, localeId: locale.id, text, state, broken };
    const written = await writeTranslations(tx, project, [change], { author, origin: 'edit' });

    // The write queued behind any other writer of the row, also one that was inserting it.
    // If that one got in between, the version shows it, and throwing undoes this write.
    const saved = await readTranslation(tx, keyId, locale);
    if (precondition && saved.version !== before.version + written) throw staleVersion(before);
    return { ...saved, problems };
  });
}

async function readTranslation(db: Tx, keyId: number, locale: Locale): Promise<TranslationView> {
  const key = await db.key.findUniqueOrThrow({
    where: { id: keyId },
    select: { sourceVersion: true, translations: { where: { localeId: locale.id } } },
  });
  return viewTranslation(key, locale, key.translations[0]);
}

function staleVersion({ locale }: TranslationView): ApiError {
  const detail = `The ${locale} translation is not at the version that the request expects. Load it again.`;
  return new ApiError(412, 'stale-version', detail);
}
