import type { Config } from '../../config/index.ts';
import {
  dataOf,
  listLocales,
  type ProjectSettings,
  type Service,
  ServiceError,
} from '../../service/index.ts';
import { CommandError } from '../command.ts';

/** A setting that the config and the service disagree on. The service's value holds. */
export interface Difference {
  setting: string;
  config: unknown;
  service: unknown;
}

export async function createProject(service: Service, config: Config): Promise<void> {
  const { slug } = service;
  const { sourceLocale, markup, extensions } = config;
  const body = { slug, name: slug, sourceLocale, markup, extensions };
  try {
    await dataOf(service, service.api.POST('/projects', { body }));
  } catch (error) {
    if (!(error instanceof ServiceError) || error.status === undefined) throw error;
    const message = `This token finds no project "${slug}", and creating it failed: ${error.message}`;
    throw new CommandError(error.code, message);
  }
}

/** Texts would be checked against the wrong language, so this one difference stops a command. */
export function assertSameSource(service: Service, project: ProjectSettings, config: Config): void {
  if (project.sourceLocale === config.sourceLocale) return;
  throw new CommandError(
    'other-source-locale',
    `The source locale of "${service.slug}" is ${project.sourceLocale}, but the config says ${config.sourceLocale}. Correct "sourceLocale" or "project".`,
  );
}

export function settingDifferences(project: ProjectSettings, config: Config): Difference[] {
  return (['markup', 'extensions'] as const)
    .filter((setting) => config[setting] !== undefined && config[setting] !== project[setting])
    .map((setting) => ({ setting, config: config[setting], service: project[setting] }));
}

/**
 * Gives the config's fallbacks to the locales that this push creates, and creates those that only
 * the fallbacks name. The other locales are compared, since people may have set theirs by hand.
 */
export async function settleFallbacks(
  service: Service,
  config: Config,
  { imported, dryRun }: { imported: string[]; dryRun?: boolean },
): Promise<{ created: string[]; differences: Difference[] }> {
  const wanted = Object.entries(config.fallbacks ?? {});
  if (wanted.length === 0) return { created: [], differences: [] };
  const { api, slug } = service;
  const existing = new Map((await listLocales(service)).map((locale) => [locale.code, locale]));
  const isNew = (code: string) => imported.includes(code) || !existing.has(code);
  const created = [...new Set(wanted.flat(2))].filter(
    (code) => !existing.has(code) && !imported.includes(code),
  );

  if (!dryRun) {
    for (const code of created) {
      await api.POST('/projects/{slug}/locales', { params: { path: { slug } }, body: { code } });
    }
    for (const [locale, fallbacks] of wanted.filter(([code]) => isNew(code))) {
      const params = { path: { slug, locale } };
      await api.PATCH('/projects/{slug}/locales/{locale}', { params, body: { fallbacks } });
    }
  }
  const differences = wanted.flatMap(([code, fallbacks]) => {
    const current = existing.get(code)?.fallbacks;
    if (isNew(code) || String(current) === String(fallbacks)) return [];
    return { setting: `fallbacks.${code}`, config: fallbacks, service: current };
  });
  return { created, differences };
}
