import { dirname } from 'node:path';
import type { Resolve } from '../../sources/index.ts';
import { replacementFile, VIRTUAL_IMPORT } from '../virtual-modules.ts';
import { VIRTUAL_PREFIX } from './chunk-graph.ts';
import type { LocaleImports } from './locale-imports.ts';

export const VIRTUAL_ID = new RegExp(`^${VIRTUAL_PREFIX}`);

const JSON_IMPORT = /\.json$/;

interface Context {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
}

/** By the importer's folder and the specifier. Good for one build. */
export type ResolvedImports = Map<string, ReturnType<Resolve>>;

export function resolverOf(context: Context, known: ResolvedImports = new Map()): Resolve {
  const resolve: Resolve = async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer);
    return resolved && !resolved.external ? resolved.id : undefined;
  };
  return (specifier, importer) => {
    const id = `${dirname(importer)}\0${specifier}`;
    if (!known.has(id)) known.set(id, resolve(specifier, importer));
    return known.get(id)!;
  };
}

interface ResolveHook {
  order: 'pre';
  filter: { id: RegExp[] };
  handler(this: Context, specifier: string, importer?: string): Promise<string | undefined>;
}

/** Versions of Rollup that ignore the filter call the handler for every import. */
export function resolveHook(replaceLocale: LocaleImports): ResolveHook {
  return {
    order: 'pre',
    filter: { id: [VIRTUAL_IMPORT, JSON_IMPORT] },
    async handler(specifier, importer) {
      if (VIRTUAL_IMPORT.test(specifier))
        return replacementFile(specifier) ?? VIRTUAL_PREFIX + specifier;
      if (!importer || !JSON_IMPORT.test(specifier)) return undefined;
      const resolve = (): Promise<string | undefined> => resolverOf(this)(specifier, importer);
      const virtual = await replaceLocale({ specifier, importer, resolve });
      return virtual && VIRTUAL_PREFIX + virtual;
    },
  };
}
