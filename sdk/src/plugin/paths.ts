import { createRequire } from 'node:module';
import { dirname, posix, relative } from 'node:path';

const require = createRequire(import.meta.url);

/** The file behind one of this package's own imports. */
export function sdkFile(specifier: string): string {
  return withSlashes(require.resolve(specifier));
}

let sdkFolder: string | undefined;

export function isSdkFile(path: string): boolean {
  sdkFolder ??= `${dirname(sdkFile('localoom'))}/`;
  return withSlashes(path).startsWith(sdkFolder);
}

export function isPackageFile(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, '');
}

export function shownPath(root: string, path: string): string {
  return withSlashes(relative(root, path));
}

/** How one output file names another in an import or a URL. */
export function relativeUrl(fromFile: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${fromFile}`), `/${to}`);
  return path.startsWith('../') ? path : `./${path}`;
}
