import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { inTransaction, lockProject } from './db.ts';

const { db } = await startService();

function tryLock(projectId) {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SET LOCAL lock_timeout = '50ms'`;
    await lockProject(tx, projectId);
  });
}

test("a project's lock holds until its transaction ends, and for that project only", async () => {
  await inTransaction(db, async (tx) => {
    await lockProject(tx, 1);

    await expect(tryLock(1)).rejects.toThrow('lock timeout');
    await expect(tryLock(2)).resolves.toBeUndefined();
  });

  await expect(tryLock(1)).resolves.toBeUndefined();
});
