import { posix } from 'node:path';
import type { NormalizedOutputOptions, RenderedChunk } from 'rollup';
import { contentHash } from '../../../../core/ids/hashes.ts';
import type { BuildCatalog } from '../catalog/load-catalog.ts';
import { type Edit, markerEdits, placeholderEdits } from '../markers.ts';
import { literal, loaderCode, preludeCode } from '../page-code.ts';
import { relativeUrl } from '../paths.ts';
import { type Plan, planBuild, type Route, wholeRoute } from '../plan/plan-build.ts';
import type { Project } from '../project.ts';
import { PAGE_PLACEHOLDER } from '../virtual-modules.ts';
import { type Chunks, outputFiles, reach, routesOf, RUNTIME_ID } from './chunk-graph.ts';
import { IMPORT_MEMBERS, lazyImportEdits } from './lazy-imports.ts';

/** What Vite adds to Rollup. */
export interface Host {
  isServer?: boolean;
  preloadsModules?: boolean;
  /** Whether an entry's page can take the loader as a script before its own. */
  hasPage?(entry: RenderedChunk): boolean;
}

export interface RenderedOutput {
  /** Absent where the runtime is not in the output, as in a library. Keys then keep their names. */
  plan?: Plan;
  edits(code: string, chunk: RenderedChunk): Edit[];
  /** The files to add, by name. */
  files: Map<string, string>;
  /** The loader's file for each page, by the page's module ID. */
  pageLoaders: Map<string, string>;
}

interface Input {
  project: Project;
  catalog: BuildCatalog;
  chunks: Chunks;
  output: NormalizedOutputOptions;
  host: Host;
}

const SCRIPT_URL = '(globalThis.document&&document.currentScript||{}).src||location.href';

export function renderOutput(input: Input): RenderedOutput {
  const { project, catalog, chunks, output, host } = input;
  const runtime = Object.values(chunks).find(({ modules }) =>
    modules[RUNTIME_ID]?.code?.includes(PAGE_PLACEHOLDER),
  );
  if (!runtime) {
    const edits = (code: string): Edit[] => markerEdits(code, () => undefined);
    return { edits, files: new Map(), pageLoaders: new Map() };
  }

  const runsInPage = !host.isServer && ['es', 'iife', 'umd'].includes(output.format);
  const embed = project.options.embed ?? !runsInPage;
  const isSplit = output.format === 'es' && !embed && !output.file && !output.inlineDynamicImports;
  const files = outputFiles(chunks, catalog.files);
  const routes = isSplit ? routesOf(chunks, project.config.root) : undefined;
  const plan = planBuild(catalog, {
    files,
    routes: routes ? [...routes.values()] : [wholeRoute(files, embed ? 'server' : runtime.name)],
    embed,
  });

  const folder = plan.folder && posix.join(posix.dirname(runtime.fileName), plan.folder);
  const copies = folder
    ? [...plan.copies].map(([path, json]) => [folder + path, json] as const)
    : [];
  const rendered = { plan, files: new Map(copies), pageLoaders: new Map<string, string>() };
  const baseUrlFrom = (file: string, url = 'import.meta.url'): string =>
    `new URL(${literal(relativeUrl(file, folder ?? ''))},${url}).href`;

  if (routes) {
    const splitEdits = splitOutput({ ...input, ...rendered, routes, runtime, baseUrlFrom });
    return {
      ...rendered,
      edits: (code, chunk) => [
        ...splitEdits(code, chunk),
        ...markerEdits(code, plan.usage.idOf),
        ...placeholderEdits(code, PAGE_PLACEHOLDER, () => project.page),
      ],
    };
  }

  const baseUrl = baseUrlFrom(runtime.fileName, output.format === 'es' ? undefined : SCRIPT_URL);
  const loader = (): string =>
    loaderCode(plan, { page: '[]', baseUrl, routes: plan.routes, entry: '' });
  return {
    ...rendered,
    edits: (code) => [
      ...markerEdits(code, plan.usage.idOf),
      ...placeholderEdits(code, PAGE_PLACEHOLDER, loader),
    ],
  };
}

interface SplitInput extends Input, Required<Omit<RenderedOutput, 'edits'>> {
  routes: Map<string, Route>;
  runtime: RenderedChunk;
  baseUrlFrom(file: string): string;
}

/** Gives each entry its loader, and makes the lazy imports wait. */
function splitOutput(input: SplitInput): RenderedOutput['edits'] {
  const { project, plan, chunks, routes, runtime, host } = input;
  const { page } = project;
  const hasMessages = (file: string): boolean =>
    !!plan.chunks.get(routes.get(file)?.key ?? '')?.length;
  const needsLoader = (file: string): boolean =>
    file === runtime.fileName ||
    hasMessages(file) ||
    chunks[file]!.dynamicImports.some(hasMessages);
  const openings = new Map<string, string>();

  for (const [entry, route] of routes) {
    if (route.parents.length > 0) continue;
    const reached = reach(chunks, entry, { lazily: true });
    if (!reached.some(needsLoader)) continue;

    const loaderAt = (file: string): string =>
      `${loaderCode(plan, {
        page: `${page}=${page}||[]`,
        baseUrl: input.baseUrlFrom(file),
        routes: reached.flatMap((name) => routes.get(name) ?? []),
        entry: route.key,
        members: Object.values(IMPORT_MEMBERS),
      })};`;
    const { dir, name, ext } = posix.parse(entry);
    const chunk = chunks[entry]!;
    const hasPage = host.hasPage?.(chunk);
    const isHashed = entry.includes('!~{');

    // A hashed entry changes with its loader anyway, and then a file of its own only costs a request.
    if (!hasPage && isHashed && !route.files.slice(1).some(needsLoader)) {
      openings.set(entry, loaderAt(entry));
      continue;
    }
    const code = loaderAt(entry);
    const base =
      isHashed || hasPage ? `localoom-${contentHash(code).slice(0, 10)}` : `${name}.localoom`;
    const file = posix.join(dir, base + ext);
    input.files.set(file, `${code}\n`);
    if (hasPage) input.pageLoaders.set(chunk.facadeModuleId!, file);
    else openings.set(entry, `import${literal(relativeUrl(entry, file))};`);
  }

  return (code, { fileName, dynamicImports }) => {
    const route = routes.get(fileName);
    const lazyRoute = route?.parents.length ? route.key : undefined;
    const text = (openings.get(fileName) ?? '') + preludeCode(page, plan, fileName, lazyRoute);
    const start = /^#!.*\n/.exec(code)?.[0].length ?? 0;
    const opening = text ? [{ start, end: start, text: `${text}\n` }] : [];
    if (!dynamicImports.some(hasMessages)) return opening;

    const present = new Set(reach(chunks, fileName));
    const waits = lazyImportEdits(code, {
      fileName,
      page,
      isPreloaded: !!host.preloadsModules,
      targetOf(target) {
        if (!hasMessages(target)) return undefined;
        const { key, files } = routes.get(target)!;
        const absent = files.filter((file) => !present.has(file));
        return { route: key, files: absent.map((file) => relativeUrl(fileName, file)) };
      },
    });
    return [...opening, ...waits];
  };
}
