import { readFileSync, statSync } from 'node:fs';
import { isSourceFile, type ParsedSource, parseSource } from './parse-source.ts';
import { type Outline, outlineOf } from './scopes.ts';

/** The file behind an import, as the app's bundler would find it. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

export interface SourceModule extends ParsedSource, Outline {
  path: string;
  code: string;
}

/** Enough to search a long list of `export *` without parsing each module again. */
export interface ModuleSummary {
  path: string;
  exportNames: Set<string>;
  reexports: string[];
  load(): SourceModule;
}

/** Syntax trees are large, and the modules that many others import stay recent. */
const KEPT_MODULES = 200;

export interface ModuleCache {
  parse(path: string, code: string): SourceModule;
  read(path: string): ModuleSummary | undefined;
}

export function createModuleCache(): ModuleCache {
  const recent = new Map<string, SourceModule>();
  const summaries = new Map<string, ModuleSummary & { stamp: string }>();

  function parse(path: string, code: string): SourceModule {
    let module = recent.get(path);
    if (module?.code !== code) {
      const parsed = parseSource(path, code);
      module = { ...parsed, ...outlineOf(parsed.program), path, code };
    }
    recent.delete(path);
    recent.set(path, module);
    if (recent.size > KEPT_MODULES) recent.delete(recent.keys().next().value!);
    return module;
  }

  function read(path: string): ModuleSummary | undefined {
    try {
      const { mtimeMs, size } = statSync(path);
      const stamp = `${mtimeMs} ${size}`;
      if (summaries.get(path)?.stamp !== stamp) {
        const code = readFileSync(path, 'utf8');
        const { exports, reexports } = parse(path, code);
        const exportNames = new Set(exports.keys());
        summaries.set(path, { path, stamp, exportNames, reexports, load: () => parse(path, code) });
      }
      return summaries.get(path);
    } catch {
      // A module that a plugin makes up has no file.
      return undefined;
    }
  }
  return { parse, read };
}

/** The app's other modules, as one file's search sees them. */
export interface ModuleGraph {
  /** Undefined for a package, and until `resolvePending` has run for this import. */
  imported(specifier: string, importer: string): ModuleSummary | undefined;
  /** Whether there was anything to resolve. */
  resolvePending(): Promise<boolean>;
  /** The files that were read. */
  files: Set<string>;
}

export function createModuleGraph(cache: ModuleCache, resolve?: Resolve): ModuleGraph {
  const modules = new Map<string, ModuleSummary | undefined>();
  const pending = new Map<string, [specifier: string, importer: string]>();
  const files = new Set<string>();

  return {
    files,
    imported(specifier, importer) {
      const id = `${importer}\0${specifier}`;
      if (resolve && !modules.has(id)) pending.set(id, [specifier, importer]);
      return modules.get(id);
    },
    async resolvePending() {
      const imports = [...pending];
      pending.clear();
      await Promise.all(
        imports.map(async ([id, request]) => {
          const path = await resolve!(...request).catch(() => undefined);
          const isOwn = path && isSourceFile(path) && !/[\\/]node_modules[\\/]/.test(path);
          const module = isOwn ? cache.read(path) : undefined;
          modules.set(id, module);
          if (module) files.add(module.path);
        }),
      );
      return imports.length > 0;
    },
  };
}
