import { join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import type { Resolve } from '../sources/index.ts';

/** Finds the app's modules without its bundler: by Node's rules, and the `paths` of its tsconfig. */
export function createResolver(root: string): Resolve {
  const options = {
    extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cjs'],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'] },
    conditionNames: ['import', 'default'],
  };
  const withPaths = new ResolverFactory({ ...options, tsconfig: 'auto' });
  // A tsconfig may extend a file that is yet to be generated, as SvelteKit's does.
  const source = [join(root, 'src')];
  const usualAliases = { $lib: [join(root, 'src/lib')], '@': source, '~': source };
  const plain = new ResolverFactory({ ...options, fallback: usualAliases });

  return async (specifier, importer) =>
    withPaths.resolveFileSync(importer, specifier).path ??
    plain.resolveFileSync(importer, specifier).path;
}
