import MagicString from 'magic-string';
import type { Plugin, PluginContext } from 'rollup';
import { createFinder, type Finder } from '../../sources/index.ts';
import { type BuildCatalog, loadCatalog } from '../catalog/load-catalog.ts';
import { isSearched, markSource, SOURCE_ID, sourcePath } from '../mark-source.ts';
import type { LocaloomOptions, Logger } from '../options.ts';
import { shownPath, withoutQuery } from '../paths.ts';
import { finishBuild, openProject, type Project } from '../project.ts';
import { localesModule, PAGE_PLACEHOLDER, runtimeModule } from '../virtual-modules.ts';
import { RUNTIME_ID, VIRTUAL_PREFIX } from './chunk-graph.ts';
import { type LocaleImports, localeImports } from './locale-imports.ts';
import { type Host, type RenderedOutput, renderOutput } from './render-output.ts';
import { type ResolvedImports, resolveHook, resolverOf, VIRTUAL_ID } from './resolve-virtual.ts';

export interface BuildHost extends Host {
  root: string;
  log?: Logger;
  /** Rollup does not tell before the output is written. */
  wantsMaps?: boolean;
  /** Hears of each output before its files are written. */
  onOutput?(output: RenderedOutput): void;
}

/** The hooks that Rollup and Vite's builds share. */
export function buildPlugin(options: LocaloomOptions, host: BuildHost): Plugin {
  // By output options, since one build may write several outputs at once.
  const outputs = new Map<string, RenderedOutput>();
  const outputName = ({ format, dir, file }: { format: string; dir?: string; file?: string }) =>
    `${format} ${dir} ${file}`;
  const resolved: ResolvedImports = new Map();
  let project: Project;
  let findKeys: Finder;
  let catalog: BuildCatalog;
  let replaceLocale: LocaleImports;

  const logOf = (context: PluginContext): Logger =>
    host.log ?? { info: (text) => context.info(text), warn: (text) => context.warn(text) };

  return {
    name: 'localoom',

    async buildStart() {
      resolved.clear();
      project = await openProject(host.root, options);
      findKeys ??= createFinder(project.config);
      replaceLocale = localeImports(project.config);
      catalog = await loadCatalog(project.config, options, logOf(this));
      for (const file of catalog.files) this.addWatchFile(file);
    },

    resolveId: resolveHook((request) => replaceLocale(request)),

    load: {
      filter: { id: VIRTUAL_ID },
      handler(id) {
        if (id === RUNTIME_ID) return runtimeModule(PAGE_PLACEHOLDER, project, catalog);
        if (!VIRTUAL_ID.test(id)) return undefined;
        return localesModule(id.slice(VIRTUAL_PREFIX.length), async () => catalog);
      },
    },

    transform: {
      order: 'pre',
      filter: { id: SOURCE_ID },
      async handler(code, id) {
        if (!isSearched(id, code)) return undefined;
        const path = withoutQuery(id);
        const { uses, dependencies } = await findKeys(
          sourcePath(id),
          code,
          resolverOf(this, resolved),
        );
        for (const file of dependencies) this.addWatchFile(file);
        const marked = markSource(code, uses, { file: shownPath(project.config.root, path) });
        return marked && { code: marked.code, map: host.wantsMaps === false ? null : marked.map() };
      },
    },

    renderStart(output) {
      outputs.delete(outputName(output));
    },

    renderChunk: {
      order: 'post',
      handler(code, chunk, output, { chunks }) {
        let rendered = outputs.get(outputName(output));
        if (!rendered) {
          rendered = renderOutput({ project, catalog, chunks, output, host });
          outputs.set(outputName(output), rendered);
          host.onOutput?.(rendered);
        }
        const edits = rendered.edits(code, chunk);
        if (edits.length === 0) return undefined;

        const edited = new MagicString(code);
        for (const { start, end, text } of edits) {
          if (start === end) edited.appendLeft(start, text);
          else edited.update(start, end, text);
        }
        const map = output.sourcemap ? edited.generateMap({ hires: 'boundary' }) : null;
        return { code: edited.toString(), map };
      },
    },

    async generateBundle(output) {
      const { plan, files = [] } = outputs.get(outputName(output)) ?? {};
      outputs.delete(outputName(output));
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
      if (plan)
        await finishBuild(project, plan, { log: logOf(this), isWatching: this.meta.watchMode });
    },
  };
}
