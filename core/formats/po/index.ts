import { namesLocale, namespaceOfStem, splitPath } from '../bundle-path.ts';
import { codePageFormat } from '../code-page-format.ts';
import type { Format } from '../format.ts';
import { readPo } from './read.ts';
import { writePo } from './write.ts';

/** `sr@latin/LC_MESSAGES/shop.po`, whose domain is the namespace. A template is the source locale's. */
function placeOf(path: string, sourceLocale: string) {
  const { folders, stem } = splitPath(path);
  const namespace = namespaceOfStem(stem);
  if (/\.pot$/i.test(path)) return { locale: sourceLocale, namespace };
  if (folders.at(-1) === 'LC_MESSAGES') return { locale: folders.at(-2), namespace };
  return namesLocale(path) && !namesLocale(stem + '.po')
    ? { locale: folders.at(-1), namespace }
    : undefined;
}

/** gettext's catalogs and templates. */
export const po: Format = codePageFormat(
  {
    name: 'po',
    extensions: ['.po', '.pot'],
    mediaType: 'text/x-gettext-translation',
    holds: 'source-and-target',
    placeOf,
    read: readPo,
    write: writePo,
  },
  {
    declared: (start) =>
      /^(?:msgstr )?"[^\n]*?Content-Type:[^\n]*?charset=([\w.:-]+)/im.exec(start)?.[1],
    declareUtf8: (content) => content.replace(/(Content-Type:[^\n]*?charset=)[\w.:-]+/i, '$1UTF-8'),
  },
);
