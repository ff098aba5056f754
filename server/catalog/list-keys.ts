import { toCompactId } from '../../core/ids/compact-id.ts';
import { Prisma, type Db, type Locale, type Project } from '../platform/index.ts';
import { nameHash } from './ensure-keys.ts';
import { keyNotFound } from './find-key.ts';
import { findLocale } from './locales.ts';
import type { KeyFilter, KeyView } from './schemas/key.ts';
import { inState } from './states.ts';
import { viewTranslation } from './translations.ts';

/** Keys in the order of their creation, from the number after `after` on. */
export async function listKeys(
  db: Db,
  project: Project,
  filter: KeyFilter,
  { after = 0, take }: { after?: number; take: number },
): Promise<KeyView[]> {
  const source = await findLocale(db, project, project.sourceLocale);
  const locale =
    filter.locale === undefined ? undefined : await findLocale(db, project, filter.locale);
  const conditions = [
    Prisma.sql`k.project_id = ${project.id} AND k.deleted_at IS NULL AND k.number > ${after}`,
    ...filterConditions(project, filter, source, locale),
  ];
  const matches = await db.$queryRaw<{ number: number }[]>`
    SELECT k.number FROM keys k WHERE ${Prisma.join(conditions, ' AND ')}
    ORDER BY k.number LIMIT ${take}`;

  const numbers = matches.map((match) => match.number);
  return viewKeys(db, project, numbers, source, locale);
}

export async function viewKey(
  db: Db,
  project: Project,
  number: number,
  spelling?: string,
): Promise<KeyView> {
  const source = await findLocale(db, project, project.sourceLocale);
  const locale = spelling === undefined ? undefined : await findLocale(db, project, spelling);
  const [view] = await viewKeys(db, project, [number], source, locale);
  if (!view) throw keyNotFound(toCompactId(number));
  return view;
}

function* filterConditions(
  project: Project,
  { namespace, name, tag, q, state }: KeyFilter,
  source: Locale,
  locale?: Locale,
): Generator<Prisma.Sql> {
  const namespaces = Prisma.sql`SELECT id FROM namespaces WHERE project_id = ${project.id}`;
  if (namespace !== undefined)
    yield Prisma.sql`k.namespace_id = (${namespaces} AND name = ${namespace})`;
  if (name !== undefined) {
    yield Prisma.sql`k.namespace_id IN (${namespaces}) AND k.name_hash = ${nameHash(name)}`;
  }
  if (tag !== undefined) yield Prisma.sql`${tag} = ANY(k.tags)`;
  if (q) {
    const matches = Prisma.sql`ILIKE ANY(${searchPatterns(q)}::text[])`;
    const inLocale = locale
      ? Prisma.sql`AND t.locale_id IN (${source.id}, ${locale.id})`
      : Prisma.empty;
    yield Prisma.sql`(k.name ${matches} OR k.description ${matches} OR EXISTS (
      SELECT FROM translations t WHERE t.key_id = k.id ${inLocale} AND t.text ${matches}))`;
  }
  if (state) {
    const inLocale = locale
      ? Prisma.sql`l.id = ${locale.id}`
      : Prisma.sql`l.project_id = ${project.id}`;
    yield Prisma.sql`EXISTS (
      SELECT FROM locales l LEFT JOIN translations t ON t.locale_id = l.id AND t.key_id = k.id
      WHERE ${inLocale} AND ${inState[state]})`;
  }
}

/** Postgres folds case letter by letter, so Greek's two small sigmas and composed accents need help. */
function searchPatterns(q: string): string[] {
  const lower = q.toLowerCase();
  const spellings = [q, q.replaceAll('ς', 'σ'), ...(lower.includes('ς') ? [lower] : [])];
  const forms = spellings.flatMap((text) => [text, text.normalize('NFC'), text.normalize('NFD')]);
  return [...new Set(forms)].map((text) => `%${text.replace(/[\\%_]/g, '\\$&')}%`);
}

async function viewKeys(
  db: Db,
  project: Project,
  numbers: number[],
  source: Locale,
  locale?: Locale,
): Promise<KeyView[]> {
  const keys = await db.key.findMany({
    where: { projectId: project.id, number: { in: numbers }, deletedAt: null },
    omit: { nameHash: true, formatData: true },
    include: {
      namespace: true,
      translations: { where: { localeId: { in: [source.id, (locale ?? source).id] } } },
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
    };
  });
}
