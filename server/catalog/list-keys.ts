import { toCompactId } from '../../core/ids/compact-id.ts';
import { Prisma, type Db, type Locale, type Project } from '../platform/index.ts';
import { loadKeyContexts } from './checking.ts';
import { keyNotFound } from './find-key.ts';
import { hasNumberIn, keyConditions } from './key-conditions.ts';
import { findLocale } from './locales.ts';
import type { KeyFilter, KeyView } from './schemas/key.ts';
import { findText } from './search/find-text.ts';
import type { CatchUpSoon } from './search/indexer.ts';
import { problemsOf, viewTranslation } from './translations.ts';
import { loadWarningContexts } from './warning-context.ts';

interface ShownLocales {
  source: Locale;
  locale?: Locale;
  others?: Locale[];
}

interface Range {
  after?: number;
  take: number;
}

const CHECKED_AT_ONCE = 1000;

/** Keys in the order of their creation, from the number after `after` on. */
export async function listKeys(
  db: Db,
  project: Project,
  filter: KeyFilter,
  range: Range,
  catchUpSoon: CatchUpSoon,
): Promise<KeyView[]> {
  const shown = await shownLocales(db, project, filter);
  const named = [shown.locale ?? [], shown.others ?? []].flat();
  const locales =
    named.length > 0 ? named : await db.locale.findMany({ where: { projectId: project.id } });

  const conditions = await keyConditions(db, project, filter, locales);
  if (filter.q) {
    const searched = [...new Set([shown.source, ...locales].map(({ id }) => id))];
    conditions.push(hasNumberIn(await findText(db, project, searched, filter.q)));
    catchUpSoon(project, searched);
  }
  const where = Prisma.join(conditions, ' AND ');
  const numbers = filter.problem
    ? await numbersWithProblem(
        db,
        project,
        where,
        range,
        shown.locale ?? shown.source,
        filter.problem,
      )
    : await numbersWhere(db, where, range);
  return viewKeys(db, project, numbers, shown);
}

export async function viewKey(
  db: Db,
  project: Project,
  number: number,
  locale?: string,
): Promise<KeyView> {
  const [view] = await viewKeys(db, project, [number], await shownLocales(db, project, { locale }));
  if (!view) throw keyNotFound(toCompactId(number));
  return view;
}

async function shownLocales(
  db: Db,
  project: Project,
  { locale, locales }: KeyFilter,
): Promise<ShownLocales> {
  const others: Locale[] = [];
  for (const code of new Set(locales?.split(','))) others.push(await findLocale(db, project, code));
  return {
    source: await findLocale(db, project, project.sourceLocale),
    locale: locale === undefined ? undefined : await findLocale(db, project, locale),
    others: locales === undefined ? undefined : others,
  };
}

async function numbersWhere(
  db: Db,
  where: Prisma.Sql,
  { after = 0, take }: Range,
): Promise<number[]> {
  const matches = await db.$queryRaw<{ number: number }[]>`
    SELECT k.number FROM keys k WHERE ${where} AND k.number > ${after}
    ORDER BY k.number LIMIT ${take}`;
  return matches.map((match) => match.number);
}

/** Warnings are not stored, so this checks the texts until it has enough. */
async function numbersWithProblem(
  db: Db,
  project: Project,
  where: Prisma.Sql,
  { after = 0, take }: Range,
  locale: Locale,
  wanted: string,
): Promise<number[]> {
  const numbers: number[] = [];
  while (numbers.length < take) {
    const rows = await db.$queryRaw<{ id: number; number: number; text: string }[]>`
      SELECT k.id, k.number, t.text
      FROM keys k JOIN translations t ON t.key_id = k.id AND t.locale_id = ${locale.id}
      WHERE ${where} AND k.number > ${after} AND t.text IS NOT NULL
      ORDER BY k.number LIMIT ${CHECKED_AT_ONCE}`;
    const contexts = await loadKeyContexts(
      db,
      project,
      rows.map(({ id }) => id),
    );
    const forWarnings = await loadWarningContexts(db, project, locale, contexts);
    for (const { id, number, text } of rows) {
      const problems = problemsOf(
        project,
        locale.code,
        text,
        contexts.get(id),
        forWarnings.get(id),
      );
      if (problems.some(({ code, severity }) => ['any', code, severity].includes(wanted))) {
        numbers.push(number);
      }
      after = number;
    }
    if (rows.length < CHECKED_AT_ONCE) break;
  }
  return numbers.slice(0, take);
}

async function viewKeys(
  db: Db,
  project: Project,
  numbers: number[],
  { source, locale, others }: ShownLocales,
): Promise<KeyView[]> {
  if (numbers.length === 0) return [];
  const localeIds = [source, locale ?? source, ...(others ?? [])].map(({ id }) => id);
  const keys = await db.key.findMany({
    where: { projectId: project.id, number: { in: numbers } },
    omit: { nameHash: true, formatData: true },
    include: {
      namespace: true,
      translations: { where: { localeId: { in: localeIds } } },
    },
    orderBy: { number: 'asc' },
  });

  return keys.map((key) => {
    const textIn = ({ id }: Locale) => key.translations.find((row) => row.localeId === id);
    return {
      id: toCompactId(key.number),
      name: key.name,
      namespace: key.namespace.name,
      description: key.description,
      maxLength: key.maxLength,
      tags: key.tags,
      declaredArguments: key.declaredArguments as KeyView['declaredArguments'],
      passedArguments: key.passedArguments,
      createdAt: key.createdAt.toISOString(),
      source: textIn(source)?.text ?? null,
      translation: locale && viewTranslation(key, locale, textIn(locale)),
      translations: others?.map((other) => viewTranslation(key, other, textIn(other))),
    };
  });
}
