import type { Db } from '../../platform/index.ts';
import { latestRelease, type Release } from '../content/release.ts';
import { exclusively } from '../exclusively.ts';
import { planPublish } from './plan.ts';
import { writeRelease } from './write-release.ts';

export interface PublishInput {
  projectId: number;
  author: string;
  /** All of them when absent. */
  locales?: string[];
}

export function publish(db: Db, { projectId, author, locales }: PublishInput): Promise<Release> {
  return exclusively(db, projectId, async (tx, project) => {
    const previous = await latestRelease(tx, projectId);
    const plan = await planPublish(tx, project, previous, locales);
    return writeRelease(tx, { project, previous, plan, author });
  });
}
