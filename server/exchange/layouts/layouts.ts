import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { constants, deflateRaw, inflateRaw } from 'node:zlib';
import { extensionOf } from '../../../core/formats/index.ts';
import type { FileLayout, Project, Tx } from '../../platform/index.ts';
import type { ImportedFile } from '../import/read-files.ts';

const deflate = promisify(deflateRaw);
const inflate = promisify(inflateRaw);

/** Stands for the locale of a file that holds any number of them. */
export const anyLocale = '';

/** On its way to the database, a value is copied many times over. */
const batchBytes = 256 * 1024;

type LayoutPlace = Pick<FileLayout, 'locale' | 'namespace' | 'format' | 'extension'>;

export type Layout = LayoutPlace & Pick<FileLayout, 'path'>;

export interface PackedLayout extends LayoutPlace, Pick<FileLayout, 'path' | 'hash'> {
  /** Null where the stored layout is this very file. */
  content: Buffer | null;
}

const identity = ({ locale, namespace, format, extension }: LayoutPlace) =>
  JSON.stringify([locale, namespace, format, extension]);

export async function storedHashes(tx: Tx, project: Project): Promise<Map<string, string>> {
  const layouts = await tx.fileLayout.findMany({
    where: { projectId: project.id },
    omit: { content: true, replaced: true },
  });
  return new Map(layouts.map((layout) => [identity(layout), layout.hash]));
}

/** Compresses off the main thread, so it can run while the texts are written. */
export async function packLayouts(
  files: ImportedFile[],
  stored: Map<string, string>,
): Promise<PackedLayout[]> {
  const layouts = new Map<string, PackedLayout>();
  for (const { path, format, sections, input } of files) {
    const section = sections.find(({ repeatsSource }) => !repeatsSource) ?? sections[0];
    if (!section) continue;
    const extension = extensionOf(path);
    const place = {
      locale: format.holds === 'many-locales' ? anyLocale : section.locale,
      namespace: section.namespace,
      format: format.name,
      extension: format.extensions.includes(extension) ? extension : format.extensions[0],
    };
    const hash = createHash('sha256').update(input.content).digest('base64url');
    const isStored = sections.every(
      ({ namespace }) => stored.get(identity({ ...place, namespace })) === hash,
    );
    const options = { level: constants.Z_BEST_SPEED, chunkSize: chunkSizeFor(input.content) };
    const content = isStored ? null : await deflate(input.content, options);
    const namespaces = format.holdsNamespaces ? sections : [section];
    for (const { namespace } of namespaces) {
      layouts.set(identity({ ...place, namespace }), { ...place, namespace, path, hash, content });
    }
  }
  return [...layouts.values()];
}

/** One chunk for the whole result saves a turn of the event loop for every 16 kB. */
function chunkSizeFor(content: Uint8Array): number {
  return Math.max(constants.Z_MIN_CHUNK, content.length >> 1);
}

export async function saveLayouts(
  tx: Tx,
  project: Project,
  layouts: PackedLayout[],
  importId: number,
): Promise<void> {
  let batch: PackedLayout[] = [];
  let bytes = 0;
  for (const layout of layouts) {
    batch.push(layout);
    bytes += layout.content?.length ?? 0;
    if (bytes < batchBytes && layout !== layouts.at(-1)) continue;
    await saveBatch(tx, project, batch, importId);
    batch = [];
    bytes = 0;
  }
}

async function saveBatch(
  tx: Tx,
  project: Project,
  layouts: PackedLayout[],
  importId: number,
): Promise<void> {
  // The contents travel as one binary value, since an array of them would be sent as hex.
  let start = 1;
  const rows = layouts.map(({ content, ...layout }) => {
    const row = { ...layout, start, length: content?.length };
    start += content?.length ?? 0;
    return row;
  });
  const contents = Buffer.concat(layouts.flatMap(({ content }) => content ?? []));

  await tx.$executeRaw`
    INSERT INTO file_layouts AS stored
      (project_id, locale, namespace, format, extension, path, hash, content, import_id, imported_at)
    SELECT ${project.id}, locale, namespace, format, extension, path, hash,
      substring(${contents}::bytea FROM start FOR coalesce(length, 0)), ${importId}::int, now()
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS layout(locale text, namespace text,
      format text, extension text, path text, hash text, start int, length int)
    ON CONFLICT (project_id, locale, namespace, format, extension) DO UPDATE
    SET path = excluded.path, hash = excluded.hash, imported_at = excluded.imported_at,
      content = CASE WHEN stored.hash = excluded.hash THEN stored.content ELSE excluded.content END,
      replaced = CASE WHEN stored.hash = excluded.hash THEN stored.replaced ELSE stored.content END,
      import_id = CASE WHEN stored.hash = excluded.hash THEN stored.import_id ELSE excluded.import_id END`;
}

/** The newest first. */
export function listLayouts(tx: Tx, project: Project): Promise<Layout[]> {
  return tx.fileLayout.findMany({
    where: { projectId: project.id },
    select: { locale: true, namespace: true, format: true, extension: true, path: true },
    orderBy: [{ importedAt: 'desc' }, { extension: 'asc' }, { path: 'asc' }],
  });
}

export async function contentOf(
  tx: Tx,
  project: Project,
  layout: LayoutPlace | undefined,
): Promise<Uint8Array | undefined> {
  if (!layout) return undefined;
  const { locale, namespace, format, extension } = layout;
  const stored = await tx.fileLayout.findFirst({
    where: { projectId: project.id, locale, namespace, format, extension },
    select: { content: true },
  });
  return stored ? inflate(stored.content) : undefined;
}

/** Brings back the layouts that an import replaced, unless a later one has replaced its own. */
export async function restoreLayouts(tx: Tx, project: Project, importId: number): Promise<void> {
  await tx.fileLayout.deleteMany({ where: { projectId: project.id, importId, replaced: null } });
  await tx.$executeRaw`
    UPDATE file_layouts SET content = replaced, replaced = NULL, import_id = NULL, hash = ''
    WHERE project_id = ${project.id} AND import_id = ${importId}`;
}
