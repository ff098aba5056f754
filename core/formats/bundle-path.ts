import { isKnownLanguage } from '../locale/index.ts';

/** A path's folders, and its file's name without the extension or a browser's ` (1)`. */
export function splitPath(path: string): { folders: string[]; stem: string } {
  const folders = path.split('/');
  return { folders, stem: folders.pop()!.replace(/( \(\d+\))?\.[^.]*$/, '') };
}

/** A platform's usual name for its one file means the default namespace. */
export function namespaceOfStem(stem: string): string {
  return /^(messages?|strings|localizable|translations?|default)$/i.test(stem) ? 'default' : stem;
}

/** Whether the general detection has a locale to find: `de.xml`, `cart.de.xml`, `de/cart.xml`. */
export function namesLocale(path: string): boolean {
  const { folders, stem } = splitPath(path);
  const folder = folders.at(-1) ?? '';
  const isLocale = (name: string) => /^[a-z]{2}(?![a-z])/i.test(name) && isKnownLanguage(name);
  return isKnownLanguage(stem.split('.').at(-1)!) || isLocale(folder);
}
