import { chmodSync, chownSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { StartError } from '../errors.ts';

const NOBODY = 65534;
const OTHERS_MAY_ENTER = 0o001;

/** Postgres refuses to run as root, so root runs it as `nobody`. */
export const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export function handOver(path: string): void {
  if (account) chownSync(path, account.uid, account.gid);
}

/** Lets Postgres pass through a folder of ours, without listing it. */
export function allowPassage(folder: string): void {
  if (account && !mayEnter(folder)) chmodSync(folder, statSync(folder).mode | OTHERS_MAY_ENTER);
}

function mayEnter(folder: string): boolean {
  const { mode, uid, gid } = statSync(folder);
  const shift = uid === NOBODY ? 6 : gid === NOBODY ? 3 : 0;
  return ((mode >> shift) & 1) === 1;
}

/** The folder on the way to `folder` that Postgres may not enter, if there is one. */
export function closedFolderOn(folder: string): string | undefined {
  if (!account) return undefined;
  for (let step = realpathSync(folder); step !== dirname(step); step = dirname(step)) {
    if (!mayEnter(step)) return step;
  }
  return undefined;
}

export function requireReachable(folder: string, remedy: string): void {
  const closed = closedFolderOn(folder);
  if (!closed) return;
  throw new StartError(
    `Started as root, Localoom runs Postgres as user ${NOBODY}, who may not enter ${closed}. ` +
      `Run \`chmod o+x ${closed}\`, ${remedy}, start as another user, or set DATABASE_URL.`,
  );
}
