import type { Entry, FileContext } from '../format.ts';
import { looksLikePrintf } from './printf-syntax.ts';
import { placeholderAt, type Signature, signatureOfEntry, signatureOfPrintf } from './signature.ts';

/** The signature of the key's source text, if it has one. */
export function knownSignature(name: string, context: FileContext): Signature | undefined {
  const source = context.sourceEntry(name);
  return source?.text == null ? undefined : signatureOfEntry(source, context.syntax);
}

/** For reading a key's printf strings, the fullest first. A translation follows its source text. */
export function signatureToRead(
  name: string,
  texts: string[],
  context: FileContext,
  { plural = false, isSource = context.locale === context.sourceLocale, marked = false } = {},
): Signature {
  const known = knownSignature(name, context);
  if (known && !isSource && (known.placeholders.length > 0 || known.count)) {
    return plural ? withCount(known, texts) : known;
  }
  const showsPrintf = !isSource && looksLikePrintf(context.sourceEntry(name)?.text ?? '');
  const isFormatted = plural || marked || (!showsPrintf && texts.some(looksLikePrintf));
  return signatureOfPrintf(isFormatted ? texts : [], { plural, known });
}

/** A translation may be a plural where its source text only shows the number. */
function withCount(known: Signature, texts: string[]): Signature {
  if (known.count) return known;
  const { placeholders } = signatureOfPrintf(texts, { plural: true });
  const position = placeholders.find(({ name }) => name === 'count')?.position;
  const count = placeholderAt(known, position)?.name;
  return { ...known, count: count ?? 'count' };
}

/** The entry that decides how a key's arguments are spelled. */
export function sourceOrSelf(entry: Entry, context: FileContext): Entry {
  const source = context.sourceEntry(entry.name);
  if (source?.text == null) return entry;
  const formatData = source.formatData ?? entry.formatData;
  return {
    ...source,
    formatData,
    text: context.locale === context.sourceLocale ? entry.text : source.text,
  };
}

export function signatureToWrite(entry: Entry, context: FileContext): Signature {
  return signatureOfEntry(sourceOrSelf(entry, context), context.syntax);
}
