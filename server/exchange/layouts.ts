import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { constants, deflateRaw, inflateRaw } from 'node:zlib';
import { extensionOf } from '../../core/formats/index.ts';
import type { FileLayout, Project, Tx } from '../platform/index.ts';
import type { ImportedFile } from './read-files.ts';

const deflate = promisify(deflateRaw);
const inflate = promisify(inflateRaw);

/** Stands for the locale of a file that holds any number of them. */
const anyLocale = '';

/** On its way to the database, a value is copied many times over. */
const batchBytes = 256 * 1024;

type LayoutPlace = Pick<FileLayout, 'locale' | 'namespace' | 'format' | 'extension'>;

export interface Layout extends Pick<FileLayout, 'format' | 'path'> {
  content: Uint8Array;
}

export interface PackedLayout extends LayoutPlace, Pick<FileLayout, 'path' | 'hash'> {
  /** Null where the stored layout is this very file. */
  content: Buffer | null;
}

const identity = ({ locale, namespace, format, extension }: LayoutPlace) =>
  JSON.stringify([locale, namespace, format, extension]);

export async function storedHashes(tx: Tx, project: Project): Promise<Map<string, string>> {
  const layouts = await tx.fileLayout.findMany({
    where: { projectId: project.id },
    omit: { content: true },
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
    const isStored = stored.get(identity(place)) === hash;
    const options = { level: constants.Z_BEST_SPEED, chunkSize: chunkSizeFor(input.content) };
    const content = isStored ? null : await deflate(input.content, options);
    layouts.set(identity(place), { ...place, path, hash, content });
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
): Promise<void> {
  let batch: PackedLayout[] = [];
  let bytes = 0;
  for (const layout of layouts) {
    batch.push(layout);
    bytes += layout.content?.length ?? 0;
    if (bytes < batchBytes && layout !== layouts.at(-1)) continue;
    await saveBatch(tx, project, batch);
    batch = [];
    bytes = 0;
  }
}

async function saveBatch(tx: Tx, project: Project, layouts: PackedLayout[]): Promise<void> {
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
      (project_id, locale, namespace, format, extension, path, hash, content, imported_at)
    SELECT ${project.id}, locale, namespace, format, extension, path, hash,
      substring(${contents}::bytea FROM start FOR coalesce(length, 0)), now()
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS layout(locale text, namespace text,
      format text, extension text, path text, hash text, start int, length int)
    ON CONFLICT (project_id, locale, namespace, format, extension) DO UPDATE
    SET path = excluded.path, hash = excluded.hash, imported_at = excluded.imported_at,
      content = CASE WHEN stored.hash = excluded.hash THEN stored.content ELSE excluded.content END`;
}

/** The file that was imported last, in the given format or in any. */
export async function findLayout(
  tx: Tx,
  project: Project,
  { locale, namespace, format }: { locale: string; namespace: string; format?: string },
): Promise<Layout | undefined> {
  const layout = await tx.fileLayout.findFirst({
    where: { projectId: project.id, locale: { in: [locale, anyLocale] }, namespace, format },
    orderBy: [{ importedAt: 'desc' }, { extension: 'asc' }],
  });
  if (!layout) return undefined;
  return { format: layout.format, path: layout.path, content: await inflate(layout.content) };
}
