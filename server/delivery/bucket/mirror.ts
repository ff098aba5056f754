import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import {
  type App,
  type Db,
  debounce,
  defineJob,
  inTransaction,
  type S3Config,
  type Tx,
} from '../../platform/index.ts';
import { BUNDLES, cacheControlOf } from '../cdn-file.ts';
import { bucketUrl, send } from './client.ts';
import * as objects from './objects.ts';

type Service = Pick<App, 'db' | 'config'>;

interface Mirror {
  db: Db;
  s3: S3Config;
  folder: objects.Folder;
  signal: AbortSignal;
}

/** The retries span about an hour. Then the hourly round takes over. */
const mirrorJob = defineJob<string>('mirror to bucket', { retries: 10 });
const MIRROR_LOCKS = 2;
const FILES_PER_STEP = 200;
const PARALLEL_REQUESTS = 8;

/** Brings the bucket, if there is one, up to the project's files as they are after `tx`. */
export function mirrorLater(tx: Tx, cdnKey: string): Promise<void> {
  return debounce(tx, mirrorJob, cdnKey, { quietSeconds: 0, atMostSeconds: 0 });
}

export function handleMirroring(app: App): void {
  const { db, config } = app;
  const { s3 } = config;
  if (!s3) return app.jobs.handle(mirrorJob, { run: async () => {} });

  const bucket = bucketUrl(s3);
  app.jobs.handle(mirrorJob, {
    run: (cdnKey, { signal }) => mirror({ db, s3, folder: { bucket, cdnKey }, signal }),
  });
  // This also fills a bucket that was set up later, and clears out deleted projects.
  async function mirrorAll(): Promise<void> {
    for (const cdnKey of await objects.allCdnKeys(db, bucket)) await mirrorLater(db, cdnKey);
  }
  app.addHook('onReady', mirrorAll);
  app.jobs.hourly(mirrorAll);
}

/** How many of the project's files the bucket still lacks; undefined without a bucket. */
export async function bucketBacklog(service: Service, cdnKey: string): Promise<number | undefined> {
  const { s3 } = service.config;
  return s3 && objects.countUploads(service.db, { bucket: bucketUrl(s3), cdnKey });
}

export async function waitForBucket(
  service: Service,
  cdnKey: string,
  { until, signal }: { until: number; signal: AbortSignal },
): Promise<void> {
  while (Date.now() < until && (await bucketBacklog(service, cdnKey))) {
    await delay(500, undefined, { signal });
  }
}

async function mirror(run: Mirror): Promise<void> {
  for (let more = true; more;) {
    // The transaction only holds the lock, without which a replica could upload an older file last.
    more = await inTransaction(run.db, async (lock) => {
      await lock.$executeRaw`
        SELECT pg_advisory_xact_lock(${MIRROR_LOCKS}::int, hashtext(${run.folder.cdnKey}))`;
      return step(run);
    });
  }
}

/** Gives false when nothing was left to do. */
async function step(run: Mirror): Promise<boolean> {
  const { db, folder } = run;
  // Read first: with no upload due afterwards, no current manifest in the bucket names these.
  const removals = await objects.nextRemovals(db, folder, FILES_PER_STEP);
  const uploads = await objects.nextUploads(db, folder, FILES_PER_STEP);

  for (const rank of new Set(uploads.map((file) => file.rank))) {
    await upload(
      run,
      uploads.filter((file) => file.rank === rank),
    );
  }
  if (uploads.length > 0) return true;

  const others = removals.filter((path) => !path.startsWith(BUNDLES));
  if (removals.length > 0) await remove(run, others.length > 0 ? others : removals);
  return removals.length > 0;
}

/** A request that fails may still have taken effect, so its object counts as unknown meanwhile. */
function markUnknown({ db, folder }: Mirror, paths: string[]): Promise<void> {
  const unknown = paths.map((path) => ({ path, hash: '' }));
  return objects.recordObjects(db, folder, unknown);
}

async function upload(run: Mirror, files: objects.Upload[]): Promise<void> {
  const { db, s3, folder, signal } = run;
  const paths = files.map((file) => file.path);
  await markUnknown(run, paths);
  const done: objects.Upload[] = [];
  try {
    await inParallel(files, async (file) => {
      // A bucket cannot choose an encoding for its reader; the CDN in front of it compresses.
      const body = await promisify(brotliDecompress)(file.brotli);
      const headers = {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': cacheControlOf(file.path),
      };
      await send(s3, { method: 'PUT', key: keyOf(folder, file.path), headers, body }, signal);
      done.push(file);
    });
  } finally {
    await objects.recordObjects(db, folder, done);
  }
}

async function remove(run: Mirror, paths: string[]): Promise<void> {
  const { db, s3, folder, signal } = run;
  await markUnknown(run, paths);
  await inParallel(paths, (path) =>
    send(s3, { method: 'DELETE', key: keyOf(folder, path) }, signal),
  );
  await db.bucketObject.deleteMany({ where: { ...folder, path: { in: paths } } });
}

function keyOf({ cdnKey }: objects.Folder, path: string): string {
  return `cdn/${cdnKey}/${path}`;
}

/** After a failure it still waits for the requests that are under way. */
async function inParallel<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const remaining = items.values();
  const results = await Promise.allSettled(
    Array.from({ length: PARALLEL_REQUESTS }, async () => {
      for (const item of remaining) await work(item);
    }),
  );
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) throw failure.reason;
}
