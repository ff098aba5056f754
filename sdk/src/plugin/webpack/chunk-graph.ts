import type { Chunk, ChunkGroup, Compilation, Module, NormalModule } from 'webpack';
import { MARKER_START } from '../markers.ts';
import { isPackageFile, isSdkFile, shownPath, withoutQuery, withSlashes } from '../paths.ts';
import type { OutputFile, Route } from '../plan/plan-build.ts';

export function scriptsOf(chunk: Chunk): string[] {
  return [...chunk.files].filter((file) => /\.[cm]?js(?:\?|$)/.test(file));
}

/** The minifier is what removes dead code here, so `code` is its result. */
export function outputFiles(compilation: Compilation, localeFiles: string[]): OutputFile[] {
  const leftOut = new Set(localeFiles);

  function appCodeOf(module: Module): string[] {
    const { modules, resource } = module as NormalModule & { modules?: Module[] };
    if (modules) return modules.flatMap(appCodeOf);
    if (!resource || !/^(?:javascript|json)/.test(module.type)) return [];
    const path = withoutQuery(resource);
    if (isSdkFile(path) || leftOut.has(withSlashes(path))) return [];
    const code = module.originalSource()?.source().toString() ?? '';
    return !isPackageFile(path) || code.includes(MARKER_START) ? [code] : [];
  }

  return [...compilation.chunks].flatMap((chunk) =>
    scriptsOf(chunk).map((name) => ({
      name,
      code: compilation.getAsset(name)?.source.source().toString() ?? '',
      appCode: compilation.chunkGraph.getChunkModules(chunk).flatMap(appCodeOf).join('\n'),
      isAppCodeUnshaken: true,
    })),
  );
}

/** A route's key is the ID of a chunk that webpack loads for it and, if possible, for no other. */
export function routesOf(compilation: Compilation, root: string): Map<Chunk, Route> {
  const groups = compilation.chunkGroups.filter(({ chunks }) => chunks.length > 0);
  const leads = new Map(groups.map((group) => [group, leadOf(group)]));
  const keysAbove = (group: ChunkGroup, seen = new Set([group])): string[] =>
    group.getParents().flatMap((parent) => {
      if (leads.has(parent)) return [`${leads.get(parent)!.id}`];
      return seen.has(parent) ? [] : keysAbove(parent, seen.add(parent));
    });

  const routes = new Map<Chunk, Route>();
  for (const [group, lead] of leads) {
    const label = group.name ?? labelOf(group, lead);
    const route = routes.get(lead) ?? { key: `${lead.id}`, label, files: [], parents: [] };
    route.files = [...new Set([...route.files, ...group.chunks.flatMap(scriptsOf)])];
    route.parents.push(...keysAbove(group));
    routes.set(lead, route);
  }
  return routes;

  function labelOf({ origins: [origin] }: ChunkGroup, lead: Chunk): string {
    const { module, request } = origin ?? {};
    if (!request) return `${lead.id}`;
    const isRelative = module?.context && request.startsWith('.');
    return isRelative ? shownPath(root, `${module.context}/${request}`) : request;
  }
}

function leadOf(group: ChunkGroup): Chunk {
  const entry = (group as { getEntrypointChunk?(): Chunk }).getEntrypointChunk?.();
  return (
    entry ?? group.chunks.toSorted((a, b) => a.getNumberOfGroups() - b.getNumberOfGroups()).at(0)!
  );
}
