import { dirname, resolve } from 'node:path';
import type { Config } from '../../config/index.ts';
import { withSlashes } from '../paths.ts';

/** Where locale files are or may appear. */
export interface LocalePaths {
  files: string[];
  /** With all that is below them. */
  folders: string[];
  includes(path: string): boolean;
}

export function localePaths({ root, files }: Config): LocalePaths {
  const patterns = files.flatMap(({ path, source }) => (source ? [path, source] : [path]));
  const ends = patterns.map((pattern) => {
    const parts = withSlashes(resolve(root, pattern)).split(/\{(?:locale|namespace)\}/);
    return { start: parts[0]!, end: parts.at(-1)!, isFixed: parts.length === 1 };
  });
  return {
    files: ends.filter(({ isFixed }) => isFixed).map(({ start }) => resolve(start)),
    folders: ends
      .filter(({ isFixed }) => !isFixed)
      .map(({ start }) => resolve(dirname(`${start}x`))),
    includes: (path) =>
      ends.some(
        ({ start, end }) =>
          withSlashes(path).startsWith(start) && path.endsWith(end.split('/').at(-1)!),
      ),
  };
}
