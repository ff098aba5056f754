import {
  ApiError,
  inTransaction,
  type Db,
  type Key,
  type Screenshot,
} from '../../platform/index.ts';
import { lockKey } from '../key-lock.ts';
import type { ScreenshotView } from '../schemas/context.ts';

export const SCREENSHOT_BYTES = 5 * 1024 * 1024;
const MOST_PER_KEY = 20;

/** How each begins, in hex. SVG is not among them, since it can hold scripts. */
const signatures = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
};

export const SCREENSHOT_TYPES = Object.keys(signatures);

function typeOf(content: Buffer): string {
  const start = content.toString('hex', 0, 12);
  const type = Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
  if (type) return type;
  throw new ApiError(415, 'not-an-image', 'The file is not a PNG, JPEG, GIF or WebP image.');
}

export function listScreenshots(db: Db, key: Key): Promise<ScreenshotView[]> {
  const where = { keyId: key.id };
  return db.screenshot.findMany({ where, omit: { content: true }, orderBy: { id: 'asc' } });
}

export function addScreenshot(
  db: Db,
  key: Key,
  author: string,
  content: Buffer,
): Promise<ScreenshotView> {
  const data = { keyId: key.id, type: typeOf(content), content: new Uint8Array(content), author };
  return inTransaction(db, async (tx) => {
    await lockKey(tx, key.id, 'exclusive');
    if ((await tx.screenshot.count({ where: { keyId: key.id } })) >= MOST_PER_KEY) {
      const detail = `A key may have ${MOST_PER_KEY} screenshots. Delete one first.`;
      throw new ApiError(422, 'too-many-screenshots', detail);
    }
    return tx.screenshot.create({ data, omit: { content: true } });
  });
}

export async function findScreenshot(db: Db, key: Key, id: number): Promise<Screenshot> {
  const screenshot = await db.screenshot.findFirst({ where: { id, keyId: key.id } });
  if (!screenshot) throw notFound(id);
  return screenshot;
}

export async function deleteScreenshot(db: Db, key: Key, id: number): Promise<void> {
  const { count } = await db.screenshot.deleteMany({ where: { id, keyId: key.id } });
  if (count === 0) throw notFound(id);
}

function notFound(id: number): ApiError {
  return new ApiError(404, 'screenshot-not-found', `The key has no screenshot ${id}.`);
}
