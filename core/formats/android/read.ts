import { allPluralCategories } from '../../locale/index.ts';
import { type MessageElement, printMessage } from '../../message/index.ts';
import { isOverlong, pluralOf, signatureData, signatureToRead } from '../convert/index.ts';
import type { Entry, FileContext, ReadEntry, ReadResult } from '../format.ts';
import { FileError, type FileProblem, quoted } from '../problems.ts';
import { childrenOf, parseXml, textOf, type XmlDocument, type XmlElement } from '../xml/index.ts';
import { elementsOfPieces, type Markup, piecesOf, plainTextOf } from './text.ts';

export type AndroidData = {
  /** The resource's name, where the key's name says more. */
  resource?: string;
  product?: string;
  /** Of an item in a string array. */
  index?: number;
  unformatted?: boolean;
  markup?: Markup;
};

export interface Resource extends ReadEntry {
  /** A `<string>`, `<plurals>` or `<string-array>`. */
  parent: XmlElement;
  /** The same, or the array's item. */
  element: XmlElement;
}

export const dataOf = (entry: Entry | undefined): AndroidData =>
  (entry?.formatData?.android ?? {}) as AndroidData;

export function readAndroid(content: string, context: FileContext): ReadResult {
  const problems: FileProblem[] = [];
  const entries = resourcesOf(parseXml(content), context, problems).map(
    ({ name, text, description, formatData, line, column }) => ({
      name,
      text,
      description,
      formatData,
      line,
      column,
    }),
  );
  return { sections: [{ entries }], problems };
}

export function resourcesOf(
  document: XmlDocument,
  context: FileContext,
  problems: FileProblem[] = [],
): Resource[] {
  const { root, placeAt } = document;
  if (root.name !== 'resources') {
    const message = `The root element is <${root.name}>, but Android's is <resources>. For another kind of XML, set "format".`;
    throw new FileError('not-messages', message, placeAt(root.start));
  }
  const strings = new Set(childrenOf(root, 'string').map(({ attributes }) => attributes.name));

  function resource(
    parent: XmlElement,
    element: XmlElement,
    name: string,
    data: AndroidData,
  ): Resource[] {
    const items =
      parent.name === 'plurals' ? pluralItems(document, parent, name, problems) : [element];
    if (items.length === 0 || (parent.name !== 'plurals' && isReference(element))) return [];
    const description =
      element.attributes.description ?? element.comment?.text ?? parent.comment?.text;
    const message = messageOf(document, parent, items, name, data, context);
    return [{ name, ...message, description, parent, element, ...placeAt(element.contentStart) }];
  }

  return childrenOf(root, 'string', 'plurals', 'string-array').flatMap((parent) => {
    const { name, product, translatable } = parent.attributes;
    if (name === undefined)
      throw new FileError(
        'invalid-android',
        `A <${parent.name}> has no name.`,
        placeAt(parent.start),
      );
    if (translatable === 'false') return [];
    if (parent.name === 'string-array') {
      return childrenOf(parent, 'item').flatMap((item, index) =>
        resource(parent, item, `${name}.${index}`, { resource: name, index }),
      );
    }
    if (product && product !== 'default')
      return resource(parent, parent, `${name}@${product}`, { resource: name, product });
    // A string and a plural are different resources, even under one name.
    const clashes =
      parent.name === 'plurals' && (strings.has(name) || context.sourceEntry(`${name}@plurals`));
    return clashes
      ? resource(parent, parent, `${name}@plurals`, { resource: name })
      : resource(parent, parent, name, {});
  });
}

function isReference(element: XmlElement): boolean {
  return /^(@(null|empty)|[@?][*+]?([\w.]+:)?\w+\/[\w.]+)$/.test(textOf(element).trim());
}

function pluralItems(
  { placeAt }: XmlDocument,
  plurals: XmlElement,
  key: string,
  problems: FileProblem[],
): XmlElement[] {
  const items = new Map<string, XmlElement>();
  for (const item of childrenOf(plurals, 'item')) {
    const quantity = item.attributes.quantity ?? '';
    const isKnown = (allPluralCategories as string[]).includes(quantity);
    if (isKnown && !items.has(quantity)) {
      items.set(quantity, item);
      continue;
    }
    const fault = isKnown ? 'occurs twice' : `is none of ${allPluralCategories.join(', ')}`;
    const message = `The quantity ${quoted(quantity)} of ${quoted(key)} ${fault}, so the plural is not read.`;
    problems.push({
      code: isKnown ? 'duplicate-key' : 'invalid-android',
      severity: 'error',
      message,
      key,
      ...placeAt(item.start),
    });
    return [];
  }
  return [...items.values()];
}

function messageOf(
  document: XmlDocument,
  parent: XmlElement,
  items: XmlElement[],
  name: string,
  data: AndroidData,
  context: FileContext,
): Pick<Entry, 'text' | 'formatData'> {
  const plural = parent.name === 'plurals';
  const xml = items.map((item) => document.text.slice(item.contentStart, item.contentEnd));
  if (xml.some(isOverlong)) return { text: xml.join('') };
  const forms = items.map((item) => piecesOf(item, document.text));
  const texts = forms.map(plainTextOf);
  const signature = signatureToRead(name, texts.toReversed(), context, { plural });
  const markup: Markup = {};
  const sourceMarkup =
    context.locale === context.sourceLocale ? {} : (dataOf(context.sourceEntry(name)).markup ?? {});
  const sentences = forms.map((pieces) =>
    elementsOfPieces(pieces, signature, markup, sourceMarkup),
  );
  const quantities = items.map(({ attributes }, index): [string, MessageElement[]] => [
    attributes.quantity!,
    sentences[index]!,
  ]);
  const isBlank = sentences.every((sentence) => sentence.length === 0);
  const elements = plural && !isBlank ? [pluralOf(signature.count!, quantities)] : sentences[0]!;

  const android: AndroidData = { ...data };
  if (Object.keys(markup).length > 0) android.markup = markup;
  if (parent.attributes.formatted === 'false') android.unformatted = true;
  return {
    text: printMessage(elements, context.syntax),
    formatData: { ...signatureData(signature), android },
  };
}
