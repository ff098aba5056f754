import { isKnownLanguage } from '../../locale/index.ts';
import { namesLocale, namespaceOfStem, splitPath } from '../bundle-path.ts';
import { codePageFormat } from '../code-page-format.ts';
import type { FileContext, Format, ReadResult } from '../format.ts';
import { parseProperties, unicodeEscape } from './lines.ts';
import { readValue } from './messages.ts';
import { writeProperties } from './write.ts';

function readProperties(content: string, context: FileContext): ReadResult {
  const entries = parseProperties(content)
    .filter(({ key }) => key !== '')
    .map(({ key, value, comment, line, column }) => ({
      name: key,
      ...readValue(key, value, context),
      description: comment,
      line,
      column,
    }));
  return { sections: [{ entries }] };
}

/** `messages_pt_BR.properties`. The bundle without a suffix is the source locale's. */
function placeOf(path: string, sourceLocale: string) {
  const { stem } = splitPath(path);
  if (isKnownLanguage(stem) && /^[a-z]{2}(?![a-z])/.test(stem)) return undefined;
  for (const { index } of stem.matchAll(/[_-](?=[a-z]{2,3}(?:[_-]|$))/g)) {
    const locale = stem.slice(index + 1);
    // `sign_in_de` is German, not Indonesian as spoken in Germany.
    if (/^(in|to|as|or|an|so|be|is|my|no|id|it)_[a-z]{2}(_|$)/.test(locale)) continue;
    if (isKnownLanguage(locale))
      return { locale, namespace: namespaceOfStem(stem.slice(0, index)) };
  }
  // An unknown language must not pass for the source locale.
  const looksLocalized = /_[a-z]{2}(_[A-Z]{2})?$/.test(stem);
  return looksLocalized || namesLocale(path)
    ? undefined
    : { locale: sourceLocale, namespace: namespaceOfStem(stem) };
}

/** Java's resource bundles, in UTF-8 or Latin-1. */
export const properties: Format = codePageFormat(
  {
    name: 'properties',
    extensions: ['.properties'],
    mediaType: 'text/x-java-properties',
    holds: 'one-locale',
    placeOf,
    read: readProperties,
    write: writeProperties,
  },
  { fallback: 'latin1', escape: unicodeEscape },
);
