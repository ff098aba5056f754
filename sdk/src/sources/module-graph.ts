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
const KEPT_MODULES = 100;

const PACKAGE_FILE = /[\\/]node_modules[\\/]/;

export interface ModuleCache {
  parse(path: string, code: string): SourceModule;
  read(path: string): ModuleSummary | undefined;
  /** Names such as `react` that led to a package. Waiting for each again would keep all trees alive. */
  packages: Set<string>;
}

export function createModuleCache(): ModuleCache {
  const recent = new Map<string, SourceModule>();
  const summaries = new Map<string, ModuleSummary & { stamp: string }>();

  function parse(path: string, code: string): SourceModule {
    const kept = recent.get(path);
    if (kept?.code === code) return kept;
    const parsed = parseSource(path, code);
    return Object.assign(parsed, outlineOf(parsed.program), { path, code });
  }

  /** Only an imported module is kept: any other tree is garbage before it is costly to collect. */
  function load(path: string, code: string): SourceModule {
    const module = parse(path, code);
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
        const { exports, reexports } = load(path, code);
        const exportNames = new Set(exports.keys());
        summaries.set(path, { path, stamp, exportNames, reexports, load: () => load(path, code) });
      }
      return summaries.get(path);
    } catch {
      // A module that a plugin makes up has no file.
      return undefined;
    }
  }
  return { parse, read, packages: new Set() };
}

/** The app's other modules, as one file's search sees them. */
export interface ModuleGraph {
  /** Undefined for a package, and until `resolvePending` has run for this import. */
  imported(specifier: string, importer: string): ModuleSummary | undefined;
  /** Whether any of the imports led to a module of the app. */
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
      if (cache.packages.has(specifier)) return undefined;
      const id = `${importer}\0${specifier}`;
      if (resolve && !modules.has(id)) pending.set(id, [specifier, importer]);
      return modules.get(id);
    },
    async resolvePending() {
      const imports = [...pending];
      pending.clear();
      await Promise.all(
        imports.map(async ([id, [specifier, importer]]) => {
          const path = await resolve!(specifier, importer).catch(() => undefined);
          const isPackage = !!path && PACKAGE_FILE.test(path);
          if (isPackage && /^@?\w/.test(specifier) && !PACKAGE_FILE.test(importer)) {
            cache.packages.add(specifier);
          }
          const isOwn = path && isSourceFile(path) && !isPackage;
          const module = isOwn ? cache.read(path) : undefined;
          modules.set(id, module);
          if (module) files.add(module.path);
        }),
      );
      return imports.some(([id]) => modules.get(id));
    },
  };
}
