import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isSourceFile, type ParsedSource, parseSource } from './parse-source.ts';
import { type Outline, outlineOf } from './scopes.ts';

/** The file behind an import, as the app's bundler would find it. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

export interface SourceModule extends ParsedSource, Outline {
  path: string;
  code: string;
}

/** Syntax trees are large, and the modules that many others import stay recent. */
const KEPT_MODULES = 200;

export interface ModuleCache {
  parse(path: string, code: string): SourceModule;
  read(path: string): SourceModule | undefined;
}

export function createModuleCache(): ModuleCache {
  const recent = new Map<string, { module: SourceModule; stamp?: string }>();

  function parse(path: string, code: string, stamp?: string): SourceModule {
    let entry = recent.get(path);
    if (entry?.module.code !== code) {
      const parsed = parseSource(path, code);
      entry = { module: { ...parsed, ...outlineOf(parsed.program), path, code } };
    }
    recent.delete(path);
    recent.set(path, { module: entry.module, stamp: stamp ?? entry.stamp });
    if (recent.size > KEPT_MODULES) recent.delete(recent.keys().next().value!);
    return entry.module;
  }

  function read(path: string): SourceModule | undefined {
    try {
      const { mtimeMs, size } = statSync(path);
      const stamp = `${mtimeMs} ${size}`;
      const known = recent.get(path);
      const code = known?.stamp === stamp ? known.module.code : readFileSync(path, 'utf8');
      return parse(path, code, stamp);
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
  imported(specifier: string, importer: string): SourceModule | undefined;
  /** Whether there was anything to resolve. */
  resolvePending(): Promise<boolean>;
  /** The files that were read. */
  files: Set<string>;
}

export function createModuleGraph(cache: ModuleCache, resolve?: Resolve): ModuleGraph {
  const modules = new Map<string, SourceModule | undefined>();
  const pending = new Map<string, [specifier: string, importer: string]>();
  const files = new Set<string>();

  return {
    files,
    imported(specifier, importer) {
      const id = `${dirname(importer)}\0${specifier}`;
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
