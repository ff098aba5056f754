import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { isSearched, SOURCE_ID, sourcePath } from '../mark-source.ts';
import type { LocaloomOptions, Logger } from '../options.ts';
import { withoutQuery } from '../paths.ts';
import { openProject, type Project } from '../project.ts';
import { RUNTIME_ID, VIRTUAL_PREFIX } from '../rollup/chunk-graph.ts';
import { localeImports } from '../rollup/locale-imports.ts';
import { resolveHook, resolverOf, VIRTUAL_ID } from '../rollup/resolve-virtual.ts';
import { localePaths } from './locale-paths.ts';
import { createDevSession, type DevSession } from './session.ts';

/** An editor or a pull writes in several steps. */
const SETTLE_MS = 40;

export function devPlugin(
  options: LocaloomOptions,
  loggerOf: (config: ResolvedConfig) => Logger,
): Plugin {
  let project: Project;
  let session: DevSession;
  let stop: (() => void) | undefined;

  async function sendUpdate({ environments }: ViteDevServer): Promise<void> {
    for (const environment of Object.values(environments)) {
      const { moduleGraph } = environment;
      const stamps = [...moduleGraph.idToModuleMap]
        .filter(([id]) => environment.config.consumer === 'client' && !VIRTUAL_ID.test(id))
        .map(([, module]) => [module, module.lastHMRTimestamp] as const);
      for (const [id, module] of moduleGraph.idToModuleMap) {
        if (VIRTUAL_ID.test(id)) moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
      }
      const runtime = moduleGraph.getModuleById(RUNTIME_ID);
      if (runtime) await environment.reloadModule(runtime);
      // Vite gives every importer a new URL, so a later route would get a second copy of the app's state.
      for (const [module, stamp] of stamps) module.lastHMRTimestamp = stamp;
    }
    await session.checkAgain();
  }

  return {
    name: 'localoom:dev',
    apply: (_config, { command, isPreview }) => command === 'serve' && !isPreview,
    enforce: 'pre',

    async configResolved(config) {
      project = await openProject(config.root, options);
      session = createDevSession(project, loggerOf(config));
    },

    configureServer(server) {
      const paths = localePaths(project.config);
      const update = (): Promise<void> =>
        sendUpdate(server).catch((error: Error) => loggerOf(server.config).warn(error.message));
      let timer: NodeJS.Timeout | undefined;

      server.watcher.add([...paths.files, ...paths.folders]).on('all', (_event, path) => {
        if (!paths.includes(path)) return;
        clearTimeout(timer);
        timer = setTimeout(() => session.catalog.reloadFiles().then(update), SETTLE_MS);
      });
      const stopWatching = session.catalog.watchService(update);
      stop = () => {
        clearTimeout(timer);
        stopWatching();
      };
    },

    closeBundle: () => stop?.(),

    resolveId: resolveHook((request) => localeImports(project.config)(request)),

    load: {
      filter: { id: VIRTUAL_ID },
      handler(id) {
        if (!VIRTUAL_ID.test(id)) return undefined;
        return session.moduleCode(withoutQuery(id).slice(VIRTUAL_PREFIX.length), 'import.meta.hot');
      },
    },

    transform: {
      order: 'pre',
      filter: { id: SOURCE_ID },
      async handler(code, id) {
        if (!isSearched(id, code)) return;
        await session.checkSource(sourcePath(id), code, resolverOf(this));
      },
    },
  };
}
