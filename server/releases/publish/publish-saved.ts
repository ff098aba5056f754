import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../platform/index.ts';
import { latestRelease } from '../content/release.ts';
import { exclusively } from '../exclusively.ts';
import { planPublish } from './plan.ts';
import { writeRelease } from './write-release.ts';

const AUTHOR = 'Publish on save';

class NothingChanged extends Error {}

/** Publishes every locale, unless that would change nothing, as after saving a draft. */
export async function publishSaved(db: Db, projectId: number): Promise<void> {
  try {
    await exclusively(db, projectId, async (tx, project) => {
      const previous = await latestRelease(tx, projectId);
      const plan = await planPublish(tx, project, previous);
      const { outline } = await writeRelease(tx, { project, previous, plan, author: AUTHOR });
      // A plan is known only once it is written. Throwing takes the release and its events back.
      if (plan.keys.changed.length === 0 && isDeepStrictEqual(outline, previous?.outline)) {
        throw new NothingChanged();
      }
    });
  } catch (error) {
    if (!(error instanceof NothingChanged)) throw error;
  }
}
