import { findKey, findLocale } from '../../catalog/index.ts';
import {
  ApiError,
  type App,
  inTransaction,
  type Locale,
  type Project,
} from '../../platform/index.ts';
import { draftKeys } from './draft-keys.ts';
import { saveDrafts } from './save-drafts.ts';
import type { MachineDraft } from './schemas.ts';
import { openEngine, refusalFor } from './settings.ts';

interface KeyDraftRequest {
  project: Project;
  /** The key's compact ID. */
  id: string;
  locale: string;
  author: string;
  dryRun: boolean;
}

export async function findTarget({ db }: App, project: Project, spelling: string): Promise<Locale> {
  const locale = await findLocale(db, project, spelling);
  if (locale.code !== project.sourceLocale) return locale;
  const detail = `${locale.code} is the source locale, so there is nothing to translate it from.`;
  throw new ApiError(422, 'source-locale', detail);
}

export async function draftKey(app: App, request: KeyDraftRequest): Promise<MachineDraft> {
  const { project, author, dryRun } = request;
  const key = await findKey(app.db, project, request.id);
  const locale = await findTarget(app, project, request.locale);
  const engine = await openEngine(app, project).catch(refusalFor);

  const { drafts, fault } = await draftKeys(app.db, {
    project,
    locale: locale.code,
    engine,
    keys: [key],
  });
  const { text, reason } = drafts[0] ?? refusalFor(fault);
  if (text === undefined) throw new ApiError(422, 'draft-dropped', reason);

  const save = { project, locale, author, drafts };
  const saved = !dryRun && (await inTransaction(app.db, (tx) => saveDrafts(tx, save))) > 0;
  return { text, saved };
}
