import { z } from 'zod';
import { toKeyNumber } from '../../../core/ids/compact-id.ts';
import {
  type Db,
  numericCursor,
  type Page,
  PageQuery,
  type Prisma,
  toPage,
} from '../../platform/index.ts';
import { type Details, detailsOf } from './details.ts';
import { summaries } from './log.ts';

export const ActivityQuery = PageQuery.extend({
  author: z.string().max(200).optional().describe('Part of a name, in any case.'),
  action: z.string().max(200).optional().describe('An operation ID.'),
});

export const Activity = z
  .object({
    id: z.int(),
    at: z.date(),
    author: z.string(),
    project: z.string().nullable(),
    action: z.string().describe('The operation ID of the route, as in this document.'),
    summary: z.string().describe('The summary of that route.'),
    details: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]))
      .describe('What it applied to. With `key`, a compact ID, come `name` and `namespace`.'),
  })
  .meta({ id: 'Activity' });

type Activity = z.infer<typeof Activity>;

/** Most routes of a key know only its ID, and so the names are looked up when the log is read. */
async function addKeyNames(
  db: Db,
  rows: { projectId: number | null; details: Details }[],
): Promise<void> {
  const wanted = rows.flatMap(({ projectId, details }) => {
    const number = typeof details.key === 'string' ? toKeyNumber(details.key) : undefined;
    return projectId === null || number === undefined ? [] : { projectId, number, details };
  });
  const keys = await db.key.findMany({
    where: { OR: wanted.map(({ projectId, number }) => ({ projectId, number })) },
    select: { projectId: true, number: true, name: true, namespace: { select: { name: true } } },
  });
  const byNumber = new Map(keys.map((key) => [`${key.projectId} ${key.number}`, key]));
  for (const { projectId, number, details } of wanted) {
    const key = byNumber.get(`${projectId} ${number}`);
    Object.assign(details, detailsOf({ name: key?.name, namespace: key?.namespace.name }, details));
  }
}

export async function listActivity(
  db: Db,
  where: Prisma.ActivityWhereInput,
  { author, action, cursor, limit }: z.infer<typeof ActivityQuery>,
): Promise<Page<Activity>> {
  const found = await db.activity.findMany({
    where: {
      ...where,
      action,
      author: { contains: author?.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' },
      id: { lt: numericCursor(cursor) },
    },
    include: { project: { select: { slug: true } } },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });
  const rows = found.map((row) => ({
    ...row,
    project: row.project?.slug ?? null,
    summary: summaries.get(row.action) ?? row.action,
    details: row.details as Details,
  }));
  await addKeyNames(db, rows);
  return toPage(rows, limit, (row) => row.id);
}
