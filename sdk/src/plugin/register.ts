import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { BuildRegistration } from '../../../core/wire/build.ts';
import { writeAtomically } from '../cli/write-atomically.ts';
import type { Config } from '../config/index.ts';
import { dataOf } from '../service/index.ts';
import { isOutage, serviceOf, snapshotPath } from './catalog/snapshot.ts';
import type { LocaloomOptions, Logger } from './options.ts';
import { shownPath } from './paths.ts';
import type { Plan } from './plan/plan-build.ts';

/** Tells the service of a build. One made offline waits on disk for the next build that is not. */
export async function registerBuild(
  { catalog, build, registration }: Plan,
  { config, options, log }: { config: Config; options: LocaloomOptions; log: Logger },
): Promise<void> {
  if (!registration) return;
  const body = { ...registration, preview: options.preview, label: options.label };
  const folder = join(dirname(snapshotPath(config, options)), `unregistered-${config.project}`);

  try {
    if (!catalog.isOffline) {
      await send(config, body);
      return await sendWaiting(config, folder, log);
    }
  } catch (error) {
    if (options.offline === 'fail' || !isOutage(error)) throw error;
    log.warn(error.message);
  }
  const path = join(folder, `${build.id}.json`);
  await writeAtomically(path, JSON.stringify(body));
  log.warn(
    'This build gets no publishes until it is registered. The next build that reaches the ' +
      `service does that, from ${shownPath(config.root, path)}.`,
  );
}

async function send(config: Config, body: BuildRegistration): Promise<void> {
  const service = serviceOf(config);
  const params = { path: { slug: service.slug } };
  await dataOf(service, service.api.POST('/projects/{slug}/builds', { params, body }));
}

async function sendWaiting(config: Config, folder: string, log: Logger): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const path of names
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, name))) {
    try {
      await send(config, JSON.parse(await readFile(path, 'utf8')));
      await rm(path, { force: true });
    } catch (error) {
      const shown = shownPath(config.root, path);
      log.warn(`The earlier build in ${shown} was not registered: ${(error as Error).message}`);
    }
  }
}
