import type { LoaderContext } from 'webpack';
import { createFinder, type Finder, type Resolve } from '../../sources/index.ts';
import { isSearched, markSource } from '../mark-source.ts';
import { shownPath } from '../paths.ts';

/** Plain data, so that it can go to another thread and into the cache's key. */
export interface LoaderOptions {
  root?: string;
  globals?: string[];
  /** Where `globals` comes from, so that a change there outdates webpack's cache. */
  configFile?: string;
  /** Makes the loader give this virtual module. */
  specifier?: string;
}

export type Context = LoaderContext<LoaderOptions> & {
  localoomModule?(specifier: string): Promise<string>;
};

const finders = new Map<string, Finder>();

export default function loader(this: Context, code: string, inputMap?: string): void {
  const done = this.async();
  const { specifier } = this.getOptions();
  if (specifier) {
    this.cacheable(false);
    this.localoomModule!(specifier).then((module) => done(null, module), done);
  } else {
    mark(this, code).then((marked) => done(null, ...(marked ?? [code, inputMap])), done);
  }
}

async function mark(context: Context, code: string): Promise<[string, string?] | undefined> {
  const { resource, resourcePath } = context;
  if (!isSearched(resource, code)) return undefined;
  const { root = '', globals, configFile } = context.getOptions();
  if (configFile) context.addDependency(configFile);
  const findKeys = finders.get(`${globals}`) ?? createFinder({ globals });
  finders.set(`${globals}`, findKeys);

  const { uses, dependencies } = await findKeys(resourcePath, code, resolverOf(context));
  for (const file of dependencies) context.addDependency(file);
  const isTyped = /\.[cm]?tsx?$/.test(resourcePath);
  const marked = markSource(code, uses, { file: shownPath(root, resourcePath), isTyped });
  if (!marked) return undefined;
  if (!context.sourceMap) return [marked.code];
  const map = { ...marked.map(), sources: [resourcePath], sourcesContent: [code] };
  return [marked.code, map as never];
}

function resolverOf(context: Context): Resolve {
  const resolve = context.getResolve({ dependencyType: 'esm', fullySpecified: false });
  return (specifier, importer) =>
    new Promise((found) =>
      resolve(importer.replace(/[\\/][^\\/]*$/, ''), specifier, (_error, path) =>
        found(path || undefined),
      ),
    );
}
