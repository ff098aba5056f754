import { limits } from '../../core/limits.ts';
import { canonicalLocale, textDirection } from '../../core/locale/index.ts';
import {
  ApiError,
  inTransaction,
  lockProject,
  type Db,
  type Locale,
  type Project,
  type Tx,
} from '../platform/index.ts';
import { chainsOf } from './fallbacks.ts';
import { markPending } from './pending.ts';
import { progressOf } from './progress.ts';
import type { LocaleChange, LocaleInput, LocaleView } from './schemas/locale.ts';

/** The canonical tag for any spelling. `place` names the field for the error. */
export function localeCode(spelling: string, place = 'locale'): string {
  const code = canonicalLocale(spelling);
  if (code) return code;
  const shown = spelling.slice(0, 60);
  const detail = `${place}: “${shown}” is not a locale code. Write a BCP 47 tag such as de or pt-BR.`;
  throw new ApiError(400, 'invalid-locale', detail);
}

export async function findLocale(db: Tx, project: Project, spelling: string): Promise<Locale> {
  const code = localeCode(spelling);
  const locale = await db.locale.findUnique({
    where: { projectId_code: { projectId: project.id, code } },
  });
  if (locale) return locale;
  throw new ApiError(404, 'locale-not-found', `The project ${project.slug} has no locale ${code}.`);
}

/** Creates those that are missing. Gives all of the project's locales, by canonical code. */
export async function ensureLocales(
  tx: Tx,
  project: Project,
  spellings: Iterable<string>,
): Promise<Map<string, Locale>> {
  const existing = await tx.locale.findMany({ where: { projectId: project.id } });
  const locales = new Map(existing.map((locale) => [locale.code, locale]));
  const codes = new Set([...spellings].map((spelling) => localeCode(spelling)));
  const missing = [...codes].filter((code) => !locales.has(code));
  if (missing.length === 0) return locales;

  if (locales.size + missing.length > limits.locales) {
    const first = missing[limits.locales - locales.size];
    const detail = `The locale ${first} is over the limit of ${limits.locales} locales in a project.`;
    throw new ApiError(422, 'too-many-locales', detail);
  }
  // Prisma would take longer to compile an insert of a hundred rows than Postgres to run it.
  await tx.$executeRaw`
    INSERT INTO locales (project_id, code) SELECT ${project.id}, unnest(${missing}::text[])`;
  const created = await tx.locale.findMany({
    where: { projectId: project.id, id: { notIn: existing.map((locale) => locale.id) } },
    orderBy: { id: 'asc' },
  });
  await markPending(tx, project, { localeIds: created.map((locale) => locale.id) });
  for (const locale of created) locales.set(locale.code, locale);
  return locales;
}

export async function viewLocales(
  db: Tx,
  project: Project,
  locales: Locale[],
): Promise<LocaleView[]> {
  const chains = chainsOf(project, await db.locale.findMany({ where: { projectId: project.id } }));
  const ids = locales.map((locale) => locale.id);
  const progress = await progressOf(db, project, ids);

  return locales.flatMap(({ id, code, fallbacks, formatAs, beta, minCompleteness }) => {
    const counts = progress.get(id);
    if (!counts) return [];
    return {
      code,
      source: code === project.sourceLocale,
      direction: textDirection(code),
      fallbacks,
      chain: chains.get(code) ?? [code],
      formatAs,
      beta,
      minCompleteness,
      progress: counts,
    };
  });
}

export function createLocale(db: Db, project: Project, input: LocaleInput): Promise<Locale> {
  const { code: spelling, ...settings } = input;
  const code = localeCode(spelling, 'code');

  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    if (await tx.locale.findFirst({ where: { projectId: project.id, code } })) {
      throw new ApiError(409, 'locale-exists', `code: the project already has the locale ${code}.`);
    }
    const locales = await ensureLocales(tx, project, [code]);
    return applySettings(tx, project, locales.get(code)!, settings);
  });
}

export function updateLocale(
  db: Db,
  project: Project,
  spelling: string,
  change: LocaleChange,
): Promise<Locale> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    const locale = await findLocale(tx, project, spelling);
    const updated = await applySettings(tx, project, locale, change);
    await markPending(tx, project, { localeIds: [locale.id] });
    return updated;
  });
}

export async function applySettings(
  tx: Tx,
  project: Project,
  locale: Locale,
  { fallbacks, formatAs, ...settings }: LocaleChange,
): Promise<Locale> {
  return tx.locale.update({
    where: { id: locale.id },
    data: {
      ...settings,
      formatAs: formatAs == null ? formatAs : localeCode(formatAs, 'formatAs'),
      fallbacks: fallbacks && (await checkedFallbacks(tx, project, locale, fallbacks)),
    },
  });
}

async function checkedFallbacks(
  tx: Tx,
  project: Project,
  locale: Locale,
  spellings: string[],
): Promise<string[]> {
  const codes = [...new Set(spellings.map((spelling) => localeCode(spelling, 'fallbacks')))];
  const refusal = (cause: string) => new ApiError(422, 'invalid-fallback', `fallbacks: ${cause}`);

  if (codes.length > 0 && locale.code === project.sourceLocale) {
    throw refusal(`${locale.code} is the source locale, where every fallback chain ends.`);
  }
  if (codes.includes(locale.code)) throw refusal(`${locale.code} cannot fall back to itself.`);

  const known = await tx.locale.findMany({ where: { projectId: project.id, code: { in: codes } } });
  const unknown = codes.find((code) => !known.some((other) => other.code === code));
  if (unknown) throw refusal(`the project has no locale ${unknown}. Add it first.`);
  return codes;
}

export function deleteLocale(db: Db, project: Project, spelling: string): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, project.id);
    const { id, code } = await findLocale(tx, project, spelling);
    if (code === project.sourceLocale) {
      throw new ApiError(
        409,
        'source-locale',
        `${code} is the source locale and cannot be deleted.`,
      );
    }
    // Marked first, while the chains still show who falls back to it.
    await markPending(tx, project, { localeIds: [id] });
    await tx.locale.delete({ where: { id } });
    await tx.$executeRaw`
      UPDATE locales SET fallbacks = array_remove(fallbacks, ${code})
      WHERE project_id = ${project.id} AND ${code} = ANY(fallbacks)`;
  });
}
