import { PSEUDO_LOCALES } from '../../../../core/message/index.ts';
import { createFinder, type Resolve } from '../../sources/index.ts';
import { wantsTypes, writeTypes } from '../../types/index.ts';
import { allKeys, findKey } from '../catalog/catalog.ts';
import { createI18nExport } from '../in-place.ts';
import type { Marker } from '../markers.ts';
import type { Logger } from '../options.ts';
import { literal } from '../page-code.ts';
import { sdkFile, shownPath } from '../paths.ts';
import { unknownKeyLine } from '../plan/report.ts';
import type { Project } from '../project.ts';
import { bundlesByName, localesModule, MESSAGES_IMPORT } from '../virtual-modules.ts';
import { listing } from '../wording.ts';
import { createLiveCatalog, type LiveCatalog } from './live-catalog.ts';

/** What a development server does, whichever bundler runs it. */
export interface DevSession {
  catalog: LiveCatalog;
  /** `hot` is the bundler's expression for hot module replacement. */
  moduleCode(specifier: string, hot: string): Promise<string>;
  /** Reports the file's unknown keys. */
  checkSource(path: string, code: string, resolve: Resolve): Promise<void>;
  /** To call after the catalog has changed. */
  checkAgain(): Promise<void>;
}

export function createDevSession(project: Project, log: Logger): DevSession {
  const { config } = project;
  const catalog = createLiveCatalog(config, log);
  const findKeys = createFinder(config);
  const sitesByFile = new Map<string, Marker[]>();
  const reportedByFile = new Map<string, string[]>();
  const reportedProblems = new Set<string>();

  async function reportUnknown(file: string): Promise<void> {
    const current = await catalog.get();
    const unknown = sitesByFile
      .get(file)!
      .filter(({ namespaces, name }) => !findKey(current, namespaces!, name!))
      .map(unknownKeyLine);
    const news = unknown.filter((line) => !reportedByFile.get(file)?.includes(line));
    reportedByFile.set(file, unknown);
    if (news.length > 0) log.warn(listing('Unknown keys:', news));
  }

  async function messagesModule(locale: string): Promise<string> {
    const current = await catalog.get(locale);
    const json = JSON.stringify(bundlesByName(current, locale));
    const news = current.problems().filter((problem) => !reportedProblems.has(problem));
    for (const problem of news) reportedProblems.add(problem);
    if (news.length > 0) log.warn(listing('Broken messages, which are left out:', news));
    return `export default JSON.parse(${literal(json)});`;
  }

  async function updateTypes(): Promise<void> {
    const keys = wantsTypes(config) ? allKeys(await catalog.get()) : [];
    if (keys.length === 0) return;
    await writeTypes(config, keys).catch((error: Error) =>
      log.warn(`The types could not be written: ${error.message}`),
    );
  }

  async function runtimeModule(hot: string): Promise<string> {
    await updateTypes();
    const { sourceLocale, locales } = await catalog.get();
    const development = literal(sdkFile('localoom/internal/development'));
    const loaders = [...new Set([...locales, ...PSEUDO_LOCALES])].map(
      (locale) => `${literal(locale)}: () => import(${literal(MESSAGES_IMPORT + locale)})`,
    );
    return [
      `import { createI18n as create, update } from ${development};`,
      `export * from ${literal(sdkFile('localoom'))};`,
      createI18nExport('create', project),
      `update(${literal(sourceLocale)}, { ${loaders.join(', ')} });`,
      `if (${hot}) ${hot}.accept();`,
    ].join('\n');
  }

  return {
    catalog,

    async moduleCode(specifier, hot) {
      if (specifier === 'localoom') return runtimeModule(hot);
      if (specifier.startsWith(MESSAGES_IMPORT)) {
        return messagesModule(specifier.slice(MESSAGES_IMPORT.length));
      }
      return localesModule(specifier, (locale) => catalog.get(locale));
    },

    async checkSource(path, code, resolve) {
      const file = shownPath(config.root, path);
      const { uses } = await findKeys(path, code, resolve);
      const literals = uses.filter((use) => use.name && use.namespaces && !use.isSubtree);
      sitesByFile.set(
        file,
        literals.map(({ name, namespaces, line }) => ({ name, namespaces, file, line })),
      );
      await reportUnknown(file);
    },

    async checkAgain() {
      await updateTypes();
      for (const file of sitesByFile.keys()) await reportUnknown(file);
    },
  };
}
