import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartError } from '../errors.ts';
import {
  type Binaries,
  installedPostgres,
  OLDEST_VERSION,
  usualPlaces,
} from './installed-postgres.ts';
import { packagedPostgres } from './packaged-postgres.ts';

/**
 * The programs to run on a cluster's folder. The machine's own Postgres comes first, because it
 * gets the system's security updates. Data can only be opened by the major version that made it.
 */
export async function findBinaries(cluster: string, places?: string[]): Promise<Binaries> {
  const needed = Number(await readFile(join(cluster, 'PG_VERSION'), 'utf8').catch(() => ''));
  const fits = (binaries: Binaries): boolean => !needed || binaries.version === needed;

  const installed = (await installedPostgres(places ?? (await usualPlaces()))).find(fits);
  if (installed) return installed;
  const packaged = await packagedPostgres();
  if (packaged && fits(packaged)) return packaged;

  throw new StartError(
    needed
      ? `The data in ${cluster} was made by Postgres ${needed}, which is not installed. ` +
          'Install that version again. To change versions, make a backup with it and restore ' +
          'that into a new LOCALOOM_DATA_DIR.'
      : `No Postgres was found. Install version ${OLDEST_VERSION} or later ` +
          '(`apt install postgresql`) or the optional npm dependencies, or set DATABASE_URL.',
  );
}
