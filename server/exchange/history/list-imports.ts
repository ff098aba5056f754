import {
  numericCursor,
  type Page,
  type PageQuery,
  type Project,
  toPage,
  type Tx,
} from '../../platform/index.ts';
import type { ImportSummary } from '../import/schemas.ts';
import type { PastImport } from './schemas.ts';

export async function listImports(
  db: Tx,
  project: Project,
  { limit, cursor }: PageQuery,
): Promise<Page<PastImport>> {
  const rows = await db.import.findMany({
    where: { projectId: project.id, id: { lt: numericCursor(cursor) } },
    omit: { undo: true },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });
  const imports = rows.map(({ id, author, createdAt, undoneAt, summary }) => ({
    id,
    author,
    createdAt: createdAt.toISOString(),
    undoneAt: undoneAt?.toISOString() ?? null,
    ...(summary as ImportSummary),
  }));
  return toPage(imports, limit, ({ id }) => id);
}
