import { formatNamed, type Loss, quoted, writeFile } from '../../core/formats/index.ts';
import { findLocale, messageSettings } from '../catalog/index.ts';
import { ApiError, type Project, type Tx } from '../platform/index.ts';
import { loadEntries } from './catalog-entries.ts';
import { findLayout } from './layouts.ts';
import type { ExportQuery } from './schemas.ts';

export interface ExportedFile {
  name: string;
  mediaType: string;
  content: Uint8Array;
  losses: Loss[];
}

const defaultNamespace = 'default';

/** One locale's current texts in one namespace, written over the file that was imported last. */
export async function exportFile(
  db: Tx,
  project: Project,
  query: ExportQuery,
): Promise<ExportedFile> {
  const { sourceLocale } = project;
  const { code: locale } = await findLocale(db, project, query.locale ?? sourceLocale);
  const namespace = await chooseNamespace(db, project, query.namespace);
  const layout = await findLayout(db, project, { locale, namespace, format: query.format });
  const model = await findLayout(db, project, {
    locale: sourceLocale,
    namespace,
    format: layout?.format ?? query.format,
  });
  const format = formatNamed(query.format ?? layout?.format ?? model?.format ?? 'json');

  const entriesIn = async (code: string) =>
    (await loadEntries(db, project, code, namespace)).get(namespace);
  const entries = await entriesIn(locale);
  const sources = locale === sourceLocale ? entries : await entriesIn(sourceLocale);

  // A name that an import reads as the same locale and, without slashes, the same namespace.
  const stem = namespace === defaultNamespace ? locale : `${namespace}.${locale}`;
  const name = stem.replaceAll('/', '-') + format.extensions[0];
  const { content, losses } = await writeFile(
    {
      path: layout?.path ?? name,
      format: format.name,
      sections: [{ locale, namespace, entries: [...(entries?.values() ?? [])] }],
      layout: layout?.content,
      model: model?.content,
      structure: query.structure,
    },
    { sourceLocale, syntax: messageSettings(project), sourceEntry: (key) => sources?.get(key) },
  );
  return { name, mediaType: format.mediaType, content, losses };
}

async function chooseNamespace(db: Tx, project: Project, name?: string): Promise<string> {
  const projectId = project.id;
  if (name !== undefined) {
    const exists = await db.namespace.findFirst({ where: { projectId, name } });
    if (exists || name === defaultNamespace) return name;
    const detail = `The project ${project.slug} has no namespace ${quoted(name)}.`;
    throw new ApiError(404, 'namespace-not-found', detail);
  }

  const inUse = await db.namespace.findMany({
    where: { projectId, keys: { some: { deletedAt: null } } },
    orderBy: { name: 'asc' },
  });
  const names = inUse.map((namespace) => namespace.name);
  if (names.includes(defaultNamespace)) return defaultNamespace;
  if (names.length <= 1) return names[0] ?? defaultNamespace;
  const examples = names.slice(0, 10).map(quoted).join(', ');
  const detail = `The project has ${names.length} namespaces. Set "namespace" to one of them: ${examples}.`;
  throw new ApiError(400, 'ambiguous-namespace', detail);
}
