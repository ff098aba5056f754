import { cdnUrlOf, type App, type Locale, type Prisma, type Project } from '../platform/index.ts';
import { chosenFallbacks } from './fallbacks.ts';
import type { ProjectView } from './schemas/project.ts';

type Service = Pick<App, 'db' | 'config'>;

const HAS_FALLBACKS = { fallbacks: { isEmpty: false } } as const;

export async function listProjects(
  { db, config }: Service,
  where: Prisma.ProjectWhereInput,
  take: number,
): Promise<ProjectView[]> {
  const projects = await db.project.findMany({
    where,
    include: { locales: { where: HAS_FALLBACKS } },
    orderBy: { slug: 'asc' },
    take,
  });
  return projects.map((project) => toView(config, project, project.locales));
}

export async function viewProject({ db, config }: Service, project: Project): Promise<ProjectView> {
  const locales = await db.locale.findMany({ where: { projectId: project.id, ...HAS_FALLBACKS } });
  return toView(config, project, locales);
}

function toView(config: App['config'], project: Project, locales: Locale[]): ProjectView {
  const { slug, name, sourceLocale, markup, extensions, formatters, lowestState } = project;
  return {
    slug,
    name,
    sourceLocale,
    markup,
    extensions,
    formatters,
    lowestState,
    checks: project.checks as ProjectView['checks'],
    publishOnSave: project.publishOnSave,
    fallbacks: chosenFallbacks(locales),
    cdnUrl: cdnUrlOf(config, project.cdnKey),
    createdAt: project.createdAt.toISOString(),
  };
}
