import { setImmediate } from 'node:timers/promises';
import {
  FileError,
  type ProjectContext,
  quoted,
  type Section,
  writeChecked,
} from '../../../core/formats/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import { isPseudoLocale } from '../../../core/message/index.ts';
import { findLocale, messageSettings } from '../../catalog/index.ts';
import { ApiError, type Locale, type Project, type Tx } from '../../platform/index.ts';
import { contentOf, listLayouts } from '../layouts/layouts.ts';
import { fileLinker } from '../layouts/linked-files.ts';
import { type FileSummary, maxListedProblems } from '../schemas.ts';
import { exportTexts } from './export-texts.ts';
import { fileNamer } from './name-files.ts';
import { type PlannedFile, planFiles, type Selection } from './plan-files.ts';
import type { ExportPreview, ExportQuery, Loss } from './schemas.ts';

export interface ExportedFile extends ExportPreview {
  mediaType: string;
  content: Uint8Array;
}

interface Written {
  summary: FileSummary;
  download: string;
  mediaType: string;
  content: Uint8Array;
  losses: Loss[];
}

const defaultNamespace = 'default';

/** The current texts, written over the files that were imported last. Several files come as a zip. */
export async function exportFile(
  db: Tx,
  project: Project,
  query: ExportQuery,
): Promise<ExportedFile> {
  const written = await writeFiles(db, project, query).catch((error: unknown) => {
    throw error instanceof FileError ? new ApiError(422, error.problem.code, error.message) : error;
  });
  const losses = written.flatMap((file) => file.losses);
  const preview = {
    files: written.map(({ summary }) => summary),
    losses: losses.slice(0, maxListedProblems),
    omittedLosses: Math.max(0, losses.length - maxListedProblems),
  };
  if (written.length === 1) {
    const { download: name, mediaType, content } = written[0]!;
    return { ...preview, name, mediaType, content };
  }
  const content = await zipOf(written, losses);
  return { ...preview, name: `${project.slug}.zip`, mediaType: 'application/zip', content };
}

async function writeFiles(db: Tx, project: Project, query: ExportQuery): Promise<Written[]> {
  const { sourceLocale } = project;
  const { untranslated, structure } = query;
  const locales = await db.locale.findMany({
    where: { projectId: project.id },
    orderBy: { id: 'asc' },
  });
  const selection = await select(db, project, locales, query);
  const onlyNamespace = selection.namespaces.length === 1 ? selection.namespaces[0] : undefined;
  const texts = await exportTexts(db, project, locales, { untranslated, onlyNamespace });
  const context: ProjectContext = {
    sourceLocale,
    syntax: messageSettings(project),
    sourceEntry: (name, namespace) => texts.sources.get(namespace)?.get(name),
  };
  const nameOf = fileNamer(selection);
  const link = fileLinker(db, project);

  async function write(file: PlannedFile, sections: Section[]): Promise<Written> {
    const { path, download } = nameOf(file);
    const { format, locales, namespaces } = file;
    const layout = await contentOf(db, project, file.layout);
    const model = await contentOf(db, project, file.model);
    const imported = layout ? [{ ...file.layout!, content: layout }] : [];
    const output = { path, format: format.name, sections, layout, model, structure };
    const { content, losses } = await writeChecked(output, await link(imported, context));
    return {
      summary: { path, format: format.name, locales, namespaces, entries: textsIn(sections) },
      download,
      mediaType: format.mediaType,
      content,
      losses: losses.map((loss) => ({ ...loss, file: path })),
    };
  }

  const planned = planFiles(selection);
  const written: Written[] = [];
  for (const file of planned) {
    await setImmediate();
    const sections = await texts.sectionsOf(file);
    const isWanted = textsIn(sections) > 0 || (file.layout && untranslated !== 'only');
    if (isWanted) written.push(await write(file, sections));
  }
  const first = planned[0]!;
  return written.length > 0 ? written : [await write(first, await texts.sectionsOf(first))];
}

function textsIn(sections: Section[]): number {
  return sections.reduce(
    (sum, { entries }) => sum + entries.filter(({ text }) => text !== null).length,
    0,
  );
}

async function select(
  db: Tx,
  project: Project,
  all: Locale[],
  query: ExportQuery,
): Promise<Selection> {
  const locales = new Set<string>();
  for (const spelling of [query.locale ?? []].flat()) {
    const code = canonicalLocale(spelling) ?? '';
    locales.add(isPseudoLocale(code) ? code : (await findLocale(db, project, spelling)).code);
  }
  const layouts = await listLayouts(db, project);
  const existing = await db.namespace.findMany({
    where: { projectId: project.id },
    select: { name: true, keys: { where: { deletedAt: null }, select: { id: true }, take: 1 } },
    orderBy: { name: 'asc' },
  });
  const named = [...new Set([query.namespace ?? []].flat())];
  const unknown = named.find(
    (name) => name !== defaultNamespace && !existing.some((namespace) => namespace.name === name),
  );
  if (unknown !== undefined) {
    const detail = `The project ${project.slug} has no namespace ${quoted(unknown)}.`;
    throw new ApiError(404, 'namespace-not-found', detail);
  }
  const inUse = existing.filter(({ keys }) => keys.length > 0).map(({ name }) => name);
  return {
    locales: locales.size > 0 ? [...locales] : all.map(({ code }) => code),
    namespaces: [named, inUse].find((names) => names.length > 0) ?? [defaultNamespace],
    sourceLocale: project.sourceLocale,
    format: query.format,
    layouts,
  };
}

async function zipOf(files: Written[], losses: Loss[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  const contents = new Map(files.map(({ summary, content }) => [summary.path, content]));
  if (losses.length > 0) {
    const lines = losses.map(({ file, locale, key, message }) =>
      [file, locale, key === undefined ? '' : JSON.stringify(key), `${message}\n`].join('\t'),
    );
    contents.set('localoom-losses.txt', Buffer.from(lines.join('')));
  }
  return zipSync(Object.fromEntries(contents), { level: 3 });
}
