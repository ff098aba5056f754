import { equivalentLocale, languageOf } from '../../../core/locale/index.ts';
import type { Db, Prisma, Project } from '../../platform/index.ts';

/** A project whose texts may be suggested. */
export interface Lender {
  project: Project;
  sourceLocaleId: number;
  /** Its locale that is the one asked for. Without one it lends only what TMX files brought. */
  localeId: number | undefined;
}

/** Those of the readable projects that translate from the same language. */
export async function findLenders(
  db: Db,
  readable: Prisma.ProjectWhereInput,
  { sourceLocale }: Project,
  locale: string,
): Promise<Lender[]> {
  const inLanguageOf = (code: string) => ({ startsWith: languageOf(code) });
  const projects = await db.project.findMany({
    where: { AND: [readable, { sourceLocale: inLanguageOf(sourceLocale) }] },
    include: {
      locales: {
        where: { OR: [{ code: inLanguageOf(sourceLocale) }, { code: inLanguageOf(locale) }] },
        select: { id: true, code: true },
      },
    },
  });
  return projects.flatMap(({ locales, ...project }) => {
    const idOf = (code?: string) => locales.find((other) => other.code === code)?.id;
    const targets = locales.map(({ code }) => code).filter((code) => code !== project.sourceLocale);
    const sourceLocaleId = idOf(project.sourceLocale);
    if (!sourceLocaleId || languageOf(project.sourceLocale) !== languageOf(sourceLocale)) return [];
    return [{ project, sourceLocaleId, localeId: idOf(equivalentLocale(locale, targets)) }];
  });
}
