import { ID_MARK } from '../../runtime/store.ts';

/** A key's name in the built-in namespace files, so that a build holds no name that it can spare. */
export function hashedName(name: string): string {
  const fnv = (hash: number, letter: string): number =>
    Math.imul(hash ^ letter.charCodeAt(0), 16777619);
  return ID_MARK + [...name].reduce(fnv, 1);
}
