import type { RenderedChunk } from 'rollup';
import { MARKER_START } from '../markers.ts';
import { isPackageFile, isSdkFile, shownPath, withoutQuery, withSlashes } from '../paths.ts';
import { type OutputFile, type Route, routeKeys } from '../plan/plan-build.ts';

export const VIRTUAL_PREFIX = '\0localoom:';
export const RUNTIME_ID = `${VIRTUAL_PREFIX}localoom`;

export type Chunks = Record<string, RenderedChunk>;

/** The locale files hold every name, and tell nothing of which ones are used. */
export function outputFiles(chunks: Chunks, localeFiles: string[]): OutputFile[] {
  const leftOut = new Set(localeFiles);
  const isApp = (id: string): boolean =>
    !id.startsWith(VIRTUAL_PREFIX) &&
    !isPackageFile(id) &&
    !isSdkFile(id) &&
    !leftOut.has(withSlashes(withoutQuery(id)));

  return Object.values(chunks).map(({ fileName, modules }) => {
    const code = Object.entries(modules)
      .map(([id, module]) => ({ id, code: module.code ?? '' }))
      .filter(({ id, code }) => isApp(id) || code.includes(MARKER_START))
      .map(({ code }) => code)
      .join('\n');
    return { name: fileName, code, appCode: code };
  });
}

/** The files that a file leads to, itself first. */
export function reach(chunks: Chunks, from: string, { lazily = false } = {}): string[] {
  const files = new Set([from]);
  for (const file of files) {
    const { imports, dynamicImports } = chunks[file]!;
    for (const next of lazily ? [...imports, ...dynamicImports] : imports) {
      if (chunks[next]) files.add(next);
    }
  }
  return [...files];
}

/** A route for each entry and each target of an `import()`, by its file. */
export function routesOf(chunks: Chunks, root: string): Map<string, Route> {
  const all = Object.values(chunks);
  const imported = new Set(all.flatMap(({ dynamicImports }) => dynamicImports));
  const keyFor = routeKeys();
  const routes = new Map<string, Route>();

  for (const { fileName, name, isEntry, facadeModuleId } of all) {
    if (!isEntry && !imported.has(fileName)) continue;
    const isFile = facadeModuleId && !facadeModuleId.startsWith('\0');
    const label = isFile ? shownPath(root, withoutQuery(facadeModuleId)) : name;
    routes.set(fileName, {
      key: keyFor(label),
      label,
      files: reach(chunks, fileName),
      parents: [],
    });
  }
  for (const route of routes.values()) {
    const targets = new Set(route.files.flatMap((file) => chunks[file]!.dynamicImports));
    for (const target of targets) {
      // An entry that its own code imports is an entry still.
      const isWayBack =
        chunks[target]?.isEntry &&
        reach(chunks, target, { lazily: true }).includes(route.files[0]!);
      if (!isWayBack) routes.get(target)?.parents.push(route.key);
    }
  }
  return routes;
}
