import { namesLocale, namespaceOfStem, splitPath } from '../bundle-path.ts';
import { codePageFormat } from '../code-page-format.ts';
import type { Format } from '../format.ts';
import { xmlCodePages } from '../xml/index.ts';
import { readAndroid } from './read.ts';
import { writeAndroid } from './write.ts';

const valuesFolder =
  /^values(?:-mcc\d+(?:-mnc\d+)?)?(?:-(b\+[\w+]+|(?!car\b|hdr\b)[a-z]{2,3}(?:-r[A-Z]{2})?)(?![^-]))?(?:-(.+))?$/;

/** `values-pt-rBR/strings.xml`. Plain `values` is the source locale's. */
function placeOf(path: string, sourceLocale: string) {
  const { folders, stem } = splitPath(path);
  const found = valuesFolder.exec(folders.at(-1) ?? '');
  if (!found && (stem !== 'strings' || namesLocale(path))) return undefined;
  const [, locale = sourceLocale, qualifiers] = found ?? [];
  // `values-de-land` overrides some texts of `values-de`, so its keys are kept apart.
  return { locale, namespace: qualifiers ? `${stem}-${qualifiers}` : namespaceOfStem(stem) };
}

/** Android's string resources. */
export const android: Format = codePageFormat(
  {
    name: 'android',
    extensions: ['.xml'],
    mediaType: 'application/xml',
    holds: 'one-locale',
    placeOf,
    read: readAndroid,
    write: writeAndroid,
  },
  xmlCodePages,
);
