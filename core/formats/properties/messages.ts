import {
  allElements,
  argumentsOf,
  type MessageElement,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import type { TextEntry } from '../changes.ts';
import {
  positionOf,
  withCounts,
  isOverlong,
  fromPrintf,
  joinLiterals,
  knownSignature,
  literal,
  type Lose,
  looksLikePrintf,
  type Signature,
  signatureData,
  signatureToRead,
  signatureToWrite,
  sourceOrSelf,
  tagsAsText,
  textAsTags,
  toPrintf,
  tryParse,
  withoutBranches,
} from '../convert/index.ts';
import type { Entry, FileContext } from '../format.ts';
import { fromMessageFormat, toMessageFormat } from './message-format.ts';

/** What the app runs a value through: `java.text.MessageFormat`, ICU's, or `String.format`. */
export type Style = 'message-format' | 'icu' | 'printf';

export function styleOf(value: string): Style | undefined {
  if (/\{\s*\w+\s*,\s*(plural|select)/.test(value)) return 'icu';
  if (/(?<!\{)\{\d+\s*[,}]/.test(value)) return 'message-format';
  if (looksLikePrintf(value)) return 'printf';
  return /(?<![$#%{])\{[A-Za-z_]\w*[,}]/.test(value) ? 'icu' : undefined;
}

export function readValue(
  key: string,
  value: string,
  context: FileContext,
): Pick<Entry, 'text' | 'formatData'> {
  if (isOverlong(value)) return { text: value };
  const print = (elements: MessageElement[]) => printMessage(elements, context.syntax);
  const known = knownSignature(key, context);
  const isSource = context.locale === context.sourceLocale;
  const sourceStyle = isSource
    ? undefined
    : (context.sourceEntry(key)?.formatData?.properties as Style | undefined);
  const style = sourceStyle ?? styleOf(value);
  const withTags = (elements: MessageElement[]) =>
    known?.tags
      ? textAsTags(joinLiterals(elements), (name) => known.tags!.includes(name))
      : elements;

  if (style === 'printf') {
    const signature = signatureToRead(key, [value], context);
    return {
      text: print(fromPrintf(value, signature)),
      formatData: { ...signatureData(signature), properties: style },
    };
  }
  const elements = style && fromMessageFormat(value);
  if (!elements) {
    // A pattern that Java would refuse is no valid ICU either, so it is kept and marked broken.
    const isBroken = sourceStyle !== undefined;
    return { text: isBroken ? value : print(withTags([literal(value)])) };
  }
  if (style === 'message-format' && known) nameArguments(elements, known);
  return { text: print(withTags(elements)), formatData: { properties: style } };
}

/** `{0}` in an exported file is the argument that the source text knows by name. */
function nameArguments(elements: MessageElement[], known: Signature): void {
  const signature = withCounts(known);
  const names = new Map(
    signature.placeholders.map((one) => [String(positionOf(signature, one) - 1), one.name]),
  );
  for (const element of new Set(allElements(elements))) {
    if (element.type !== TYPE.literal && element.type !== TYPE.pound)
      element.value = names.get(element.value) ?? element.value;
  }
}

export function writeValue(
  entry: TextEntry,
  fileStyle: Style,
  context: FileContext,
  lose: Lose,
): string {
  const elements = tryParse(entry.text, context.syntax);
  if (!elements) {
    lose('broken-message');
    return entry.text;
  }
  const signature = signatureToWrite(entry, context);
  const style =
    (sourceOrSelf(entry, context).formatData?.properties as Style | undefined) ?? fileStyle;
  const takesArguments =
    signature.placeholders.length > 0 ||
    signature.count !== undefined ||
    [...argumentsOf(elements).values()].some((kind) => kind !== 'tag');
  if (!takesArguments || style === 'printf')
    return toPrintf(withoutBranches(elements, lose), signature, 'java', lose);
  if (style === 'icu') return printMessage(tagsAsText(elements), { markup: 'text' });
  return toMessageFormat(elements, signature, context.locale ?? context.sourceLocale, lose);
}
