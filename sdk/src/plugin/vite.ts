import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { clientManifestPlugin } from './client-manifest.ts';
import { devPlugin } from './dev/vite-server.ts';
import type { LocaloomOptions, Logger } from './options.ts';
import { relativeUrl, withSlashes } from './paths.ts';
import type { Plan } from './plan/plan-build.ts';
import { buildPlugin } from './rollup/build-plugin.ts';

export type { LocaloomOptions };

const MODULE_SCRIPT = /<script\b[^>]*\btype=["']?module\b[^>]*>/i;

export default function localoom(options: LocaloomOptions = {}): Plugin[] {
  return [
    {
      name: 'localoom:config',
      config: (config) => configFor(config, options),
      configResolved({ environments }) {
        if (!environments) throw new Error('localoom/vite needs Vite 6 or later.');
      },
    },
    devPlugin(options, loggerOf),
    ...buildPlugins(options),
  ];
}

function configFor({ build }: UserConfig, options: LocaloomOptions): UserConfig {
  const preload = build?.modulePreload;
  const theirs = typeof preload === 'object' ? preload.resolveDependencies : undefined;
  return {
    // These imports must come through the plugin.
    optimizeDeps: { exclude: ['localoom'] },
    ssr: { noExternal: ['localoom'] },
    worker: { plugins: () => buildPlugins({ ...options, report: false }) },
    build:
      preload !== false && !build?.lib
        ? {
            modulePreload: {
              // Vite leaves out a chunk without imports, which would then wait for its messages to arrive.
              resolveDependencies(file, files, context) {
                const all = context.hostType === 'js' && files.length === 0 ? [file] : files;
                return theirs ? theirs(file, all, context) : all;
              },
            },
          }
        : {},
  };
}

function loggerOf({ logger }: ResolvedConfig): Logger {
  return {
    info: (message) => logger.info(`\n[localoom] ${message}`),
    warn: (message) => logger.warn(`\n[localoom] ${message}`),
  };
}

function buildPlugins(options: LocaloomOptions): Plugin[] {
  let config: ResolvedConfig;
  let clientPlan: Plan | undefined;
  // By the page's file.
  const pageLoaders = new Map<string, string>();
  const unorderedPages = new Set<string>();

  const build: Plugin = {
    name: 'localoom',
    apply: 'build',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    // A plugin for each environment, since a client and a server may be built at the same time.
    applyToEnvironment: ({ config: { consumer, build } }) =>
      buildPlugin(options, {
        root: config.root,
        log: loggerOf(config),
        wantsMaps: !!build.sourcemap,
        isServer: consumer === 'server',
        preloadsModules: build.modulePreload !== false,
        hasPage: ({ facadeModuleId: id }) => !!id?.endsWith('.html') && !unorderedPages.has(id),
        onOutput(output) {
          output.pageLoaders.forEach((file, id) => pageLoaders.set(id, file));
          if (consumer === 'client') clientPlan = output.plan;
        },
      }) as Plugin,
  };

  const findUnordered: Plugin = {
    name: 'localoom:page-order',
    apply: 'build',
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        const scripts = html.match(new RegExp(MODULE_SCRIPT, 'gi')) ?? [];
        // An async script does not wait for the one before it.
        if (scripts.some((tag) => /\sasync\b/i.test(tag)))
          unorderedPages.add(withSlashes(filename));
      },
    },
  };

  const addLoader: Plugin = {
    name: 'localoom:page',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html, { chunk, path }) {
        const file = pageLoaders.get(chunk?.facadeModuleId ?? '');
        if (!file) return undefined;
        const page = path.slice(1);
        const isRelative = config.base === './' || config.base === '';
        const context = { hostId: page, hostType: 'html', type: 'asset', ssr: false } as const;
        const custom = config.experimental.renderBuiltUrl?.(file, context);
        const usual = isRelative ? relativeUrl(page, file) : config.base + file;
        const url = typeof custom === 'string' ? custom : usual;
        const tag = `<script type="module" crossorigin src="${url}"></script>`;
        // Comments are matched too, so that a script inside one is passed over.
        const scripts = html.matchAll(new RegExp(`<!--[^]*?-->|${MODULE_SCRIPT.source}`, 'gi'));
        const at = [...scripts].find(([text]) => !text.startsWith('<!--'))?.index ?? html.length;
        return `${html.slice(0, at)}${tag}\n    ${html.slice(at)}`;
      },
    },
  };
  return [build, findUnordered, addLoader, clientManifestPlugin(() => clientPlan)];
}

// For `require('localoom/vite')`.
export { localoom as 'module.exports' };
