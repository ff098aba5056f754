import type { Compilation } from 'webpack';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import { type Edit, markerEdits, placeholderEdits } from '../markers.ts';
import { literal, loaderCode, preludeCode } from '../page-code.ts';
import { type Plan, planBuild, wholeRoute } from '../plan/plan-build.ts';
import type { Project } from '../project.ts';
import { outputFiles, routesOf, scriptsOf } from './chunk-graph.ts';

/** Called with `__webpack_require__` in each runtime, until the assets are rendered. */
export const LOADER_PLACEHOLDER = '__LOCALOOM_LOADER__';

/** What must stay at the top of a script. */
const OPENING = /^(?:#!.*\n)?(?:(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*?["']use strict["'];)?/;

/** Gives no plan where the runtime is not in the output. Keys then keep their names. */
export function renderAssets(
  compilation: Compilation,
  project: Project,
  catalog: BuildCatalog,
): Plan | undefined {
  const { page, options, config } = project;
  const { webpack } = compilation.compiler;
  const { node, web } = compilation.options.externalsPresets;
  const files = outputFiles(compilation, catalog.files);

  function edit(name: string, edits: Edit[]): void {
    if (edits.length === 0) return;
    compilation.updateAsset(name, (source) => {
      const edited = new webpack.sources.ReplaceSource(source);
      for (const { start, end, text } of edits) {
        if (start === end) edited.insert(start, text);
        else edited.replace(start, end - 1, text);
      }
      return edited;
    });
  }

  if (!files.some(({ code }) => code.includes(page.split('.')[1]!))) {
    for (const { name, code } of files) {
      const noLoader = placeholderEdits(code, LOADER_PLACEHOLDER, () => '(()=>{})');
      edit(name, [...markerEdits(code, () => undefined), ...noLoader]);
    }
    return undefined;
  }

  const embed = options.embed ?? !!(node && !web);
  const routes = embed ? undefined : routesOf(compilation, config.root);
  const plan = planBuild(catalog, {
    files,
    routes: routes ? [...routes.values()] : [wholeRoute(files, 'server')],
    embed,
  });

  // webpack runs no module of a chunk before all the promises for that chunk are kept.
  const loader = (): string =>
    routes
      ? `(r=>{const p=${loaderCode(plan, {
          page: `${page}=${page}||[]`,
          baseUrl: `r.p+${literal(plan.folder)}`,
          routes: plan.routes,
        })};if(r.f)r.f.localoom=(id,promises)=>promises.push(p.push([id]))})`
      : `(()=>${loaderCode(plan, { page: `${page}=[]`, routes: plan.routes, entry: '' })})`;

  const entryRoutes = new Map<string, string>();
  for (const [chunk, { key }] of routes ?? []) {
    if (compilation.chunkGraph.getNumberOfEntryModules(chunk) === 0) continue;
    for (const file of scriptsOf(chunk)) entryRoutes.set(file, key);
  }
  for (const { name, code } of files) {
    const prelude = routes ? preludeCode(page, plan, name, entryRoutes.get(name)) : '';
    const start = OPENING.exec(code.slice(0, 2000))![0].length;
    edit(name, [
      ...(prelude ? [{ start, end: start, text: prelude }] : []),
      ...markerEdits(code, plan.usage.idOf),
      ...placeholderEdits(code, LOADER_PLACEHOLDER, loader),
    ]);
  }

  for (const [path, json] of plan.folder ? plan.copies : []) {
    const source = new webpack.sources.RawSource(json);
    compilation.emitAsset(plan.folder + path, source, { immutable: true });
  }
  return plan;
}
