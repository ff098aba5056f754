import { canonicalLocale } from '../../../../core/locale/index.ts';
import type { Snapshot } from '../../../../core/wire/snapshot.ts';
import type { Config } from '../../config/index.ts';
import { ServiceError } from '../../service/index.ts';
import type { LocaloomOptions, Logger } from '../options.ts';
import { shownPath } from '../paths.ts';
import { addKey, allKeys, type Catalog, findKey, type Key } from './catalog.ts';
import { readFileTexts } from './from-files.ts';
import { catalogFromTexts } from './from-texts.ts';
import { localRival } from './outgrown-keys.ts';
import {
  fetchPreviewUrl,
  fetchState,
  isOutage,
  keepSnapshot,
  keptSnapshot,
  type ServiceState,
  snapshotPath,
} from './snapshot.ts';

export interface BuildCatalog extends Catalog {
  /** Those of `locales` whose messages the build carries. */
  builtInLocales: string[];
  /** The service did not answer, so the build will not try to register. */
  isOffline: boolean;
}

/** The latest release, with the keys that only the files have. Without a service, the files. */
export async function loadCatalog(
  config: Config,
  options: LocaloomOptions,
  log: Logger,
): Promise<BuildCatalog> {
  const wanted = options.builtInLocales && [
    config.sourceLocale,
    ...canonical(options.builtInLocales),
  ];
  const { cdnUrl, snapshot, isOffline = false } = config.url ? await ask() : {};

  async function ask(): Promise<Partial<ServiceState> & { isOffline?: boolean }> {
    const path = snapshotPath(config, options);
    try {
      const state = await fetchState(config, wanted);
      if (state.snapshot) {
        await keepSnapshot(path, config, state.snapshot).catch((error: Error) =>
          log.warn(`The snapshot could not be kept: ${error.message}`),
        );
      }
      return options.channel === 'preview'
        ? { ...state, cdnUrl: await fetchPreviewUrl(config) }
        : state;
    } catch (error) {
      const isUnknownProject = error instanceof ServiceError && error.status === 404;
      if (options.offline === 'fail' || !(isUnknownProject || isOutage(error))) throw error;
      const kept = isUnknownProject ? undefined : await keptSnapshot(path, config);
      const outcome = kept
        ? `Building from release ${kept.release} in ${shownPath(config.root, path)}.`
        : 'Building from the locale files alone, so no publish will reach this build.';
      log.warn(`${(error as Error).message} ${outcome}`);
      return { cdnUrl: kept?.cdnUrl, snapshot: kept, isOffline: true };
    }
  }

  const { texts, files } = await readFileTexts(config, snapshot ? [] : undefined);
  const { markup, extensions } = snapshot ?? config;
  const local = catalogFromTexts(texts, { ...config, markup, extensions }, files);
  const catalog = { ...(snapshot ? withRelease(local, snapshot) : local), cdnUrl };
  if (!snapshot && files.length === 0) {
    log.warn('No locale file matches "files" in the config, so the build has no messages.');
  }

  const absent = wanted?.filter((locale) => !catalog.locales.includes(locale)) ?? [];
  if (absent.length > 0)
    log.warn(`builtInLocales names what the project lacks: ${absent.join(', ')}.`);
  const builtInLocales = catalog.locales.filter(
    (locale) => (wanted?.includes(locale) ?? true) && (!snapshot || locale in snapshot.messages),
  );
  // Without a CDN, a locale that is not built in cannot be had at all.
  const locales = catalog.cdnUrl ? catalog.locales : builtInLocales;
  return { ...catalog, locales, builtInLocales, isOffline };
}

function canonical(spellings: string[]): string[] {
  return spellings.map((spelling) => {
    const code = canonicalLocale(spelling);
    if (code) return code;
    throw new Error(`In builtInLocales, ${JSON.stringify(spelling)} is no locale code.`);
  });
}

function withRelease(local: Catalog, snapshot: Snapshot): Catalog {
  const { release, sourceLocale, betaLocales, messages } = snapshot;
  const keys: Catalog['keys'] = new Map();
  for (const key of allKeys(local)) if (key.source !== undefined) addKey(keys, key);
  for (const fields of snapshot.keys) {
    const key: Key = { ...fields, origin: 'release' };
    key.rival = localRival(key, findKey(local, [key.namespace], key.name), snapshot);
    addKey(keys, key);
  }

  return {
    ...local,
    release,
    sourceLocale,
    locales: snapshot.locales.toSorted(),
    betaLocales,
    keys,
    // The service works out the same bundles, to tell which ones a publish changes.
    message(locale, key) {
      if (key.origin === 'release') return messages[locale]?.[key.id];
      // A locale that the files lack gives the source text with the source's plural rules.
      return local.message('', key);
    },
  };
}
