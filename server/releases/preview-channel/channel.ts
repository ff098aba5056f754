import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { compressFile, type ServedFile, toServedFile } from '../../delivery/index.ts';
import type { Config, Db, Project, Tx } from '../../platform/index.ts';
import { draftFile } from '../long-tasks.ts';

const MEMORY_BYTES = 16 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1024;

export type FindDraft = (previewKey: string, path: string) => Promise<ServedFile | undefined>;

/** At the server itself, since no CDN or bucket holds drafts. */
export function previewUrlOf(config: Config, project: Project): string {
  return `${config.publicUrl}/preview/${project.previewKey}`;
}

export function rotatePreviewKey(db: Tx, { id }: Project): Promise<Project> {
  const previewKey = randomBytes(16).toString('hex');
  return db.project.update({ where: { id }, data: { previewKey } });
}

/** Makes a file when it is asked for, and keeps it until the catalog changes. */
export function createPreviewChannel(db: Db): FindDraft {
  const files = new LRUCache<string, ServedFile, { project: Project; path: string }>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ bodies }) => 2 * bodies.identity.length + ENTRY_OVERHEAD_BYTES,
    ignoreFetchAbort: true,
    async fetchMethod(_id, _stale, { context: { project, path } }) {
      const json = await draftFile(db, project, path);
      return json === undefined ? undefined : toServedFile(await compressFile(json));
    },
  });

  return async (previewKey, path) => {
    const project = await db.project.findUnique({ where: { previewKey } });
    if (!project) return undefined;
    const id = `${project.id} ${await catalogVersion(db, project)} ${path}`;
    return files.fetch(id, { context: { project, path } });
  };
}

/** Every change to the catalog leaves a pending row, and only a release removes those. */
async function catalogVersion(db: Tx, { id }: Project): Promise<string | undefined> {
  const [row] = await db.$queryRaw<{ version: string }[]>`
    SELECT concat_ws('.', count(p.id), max(p.id), count(DISTINCT l.id),
      (SELECT max(number) FROM releases WHERE project_id = ${id})) AS version
    FROM locales l LEFT JOIN pending_changes p ON p.locale_id = l.id
    WHERE l.project_id = ${id}`;
  return row?.version;
}
