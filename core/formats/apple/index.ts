import { namesLocale, namespaceOfStem, splitPath } from '../bundle-path.ts';
import { codePageFormat } from '../code-page-format.ts';
import type { Format } from '../format.ts';
import { textFormat } from '../text-format.ts';
import { xmlCodePages } from '../xml/index.ts';
import { readStrings, writeStrings } from './strings.ts';
import { needsStringsdict, readStringsdict, writeStringsdict } from './stringsdict.ts';
import { readXcstrings } from './xcstrings-read.ts';
import { writeXcstrings } from './xcstrings-write.ts';

/** `de.lproj/Localizable.strings`, whose table is the namespace. `Base` is the source locale's. */
function placeOf(path: string, sourceLocale: string) {
  const { folders, stem } = splitPath(path);
  const folder = /^(.+)\.lproj$/.exec(folders.at(-1) ?? '')?.[1];
  const namespace = namespaceOfStem(stem);
  if (folder) return { locale: folder === 'Base' ? sourceLocale : folder, namespace };
  return namesLocale(path) && namespace === 'default'
    ? { locale: folders.at(-1), namespace }
    : undefined;
}

const isStringsdict = (path: string, content = '') =>
  /\.stringsdict$/i.test(path) || /^\s*<(\?xml|!DOCTYPE|plist)/.test(content);

/** A table's plain texts are in its `.strings` file, and its plurals in its `.stringsdict`. */
export const strings: Format = codePageFormat(
  {
    name: 'strings',
    extensions: ['.strings', '.stringsdict'],
    mediaType: 'text/plain',
    holds: 'one-locale',
    placeOf,
    extensionFor: (entry) => (needsStringsdict(entry) ? '.stringsdict' : '.strings'),
    read: (content, context) =>
      (isStringsdict(context.path, content) ? readStringsdict : readStrings)(content, context),
    write: (sections, context) =>
      (isStringsdict(context.path, context.layout) ? writeStringsdict : writeStrings)(
        sections,
        context,
      ),
  },
  xmlCodePages,
);

/** Xcode's string catalog, with every locale in one file. */
export const xcstrings: Format = textFormat({
  name: 'xcstrings',
  extensions: ['.xcstrings'],
  mediaType: 'application/json',
  holds: 'many-locales',
  placeOf: (path) => ({ namespace: namespaceOfStem(splitPath(path).stem) }),
  read: readXcstrings,
  write: writeXcstrings,
});
