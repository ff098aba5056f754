import { allPluralCategories } from '../../locale/index.ts';
import type { MessageElement } from '../../message/index.ts';
import { planChanges, type TextEntry } from '../changes.ts';
import {
  elementsOf,
  formsByCategory,
  hoistPlural,
  ignoreLoss,
  type Lose,
  loseInto,
  signatureToWrite,
  sourceOrSelf,
  withoutBranches,
} from '../convert/index.ts';
import type { Entry, FileContext, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { applySplices, removal, type Splice } from '../splice.ts';
import {
  childrenOf,
  escapeAttribute,
  escapeXml,
  parseXml,
  type XmlDocument,
  type XmlEditor,
  xmlEditor,
  type XmlElement,
  type XmlLines,
} from '../xml/index.ts';
import { withResourceNames } from './names.ts';
import { dataOf, type Resource, resourcesOf } from './read.ts';
import { spell } from './text.ts';

const emptyFile = '<?xml version="1.0" encoding="utf-8"?>\n<resources>\n</resources>\n';

interface Writing {
  document: XmlDocument;
  editor: XmlEditor;
  context: FileContext;
  locale: string;
  losses: Loss[];
}

export function writeAndroid(
  [section]: Section[],
  given: WriteContext<string>,
): WriteResult<string> {
  const document = parseXml(given.layout ?? emptyFile);
  if (!section) return { content: document.text, losses: [] };
  const losses: Loss[] = [];
  const { entries, context } = withResourceNames(section, given, losses);
  const editor = xmlEditor(document, '    ');
  const writing: Writing = { document, editor, context, locale: section.locale, losses };
  const held = resourcesOf(document, context);
  const { changed, cleared, removed, added } = planChanges(held, entries);
  const arrays = arrayWriter(writing, entries, given.model);

  const gone = new Set([...cleared, ...removed]);
  const stays = new Set(held.filter((one) => !gone.has(one)).map(({ parent }) => parent));
  const splices = changed.flatMap(([resource, entry]) => change(writing, resource, entry));
  for (const { start, end } of new Set(
    [...gone].map(({ parent }) => parent).filter((one) => !stays.has(one)),
  )) {
    splices.push(removal(document.text, start, end));
  }
  for (const { parent, element, name } of gone) {
    // Removing an item would move the others, so only a deleted key's goes.
    if (!stays.has(parent)) continue;
    const source = context.sourceEntry(name);
    splices.push(
      source
        ? editor.setContent(element, arrays.standIn(source))
        : removal(document.text, element.start, element.end),
    );
  }

  const existing = new Map(
    childrenOf(document.root).map((one) => [`${one.name} ${one.attributes.name}`, one]),
  );
  const atEnd: XmlLines = [];
  const doneArrays = new Set<string>();
  for (const { entry, after } of added) {
    const { resource = entry.name, index, product } = dataOf(sourceOrSelf(entry, context));
    if (index !== undefined && doneArrays.has(resource)) continue;
    if (index !== undefined) doneArrays.add(resource);
    const array = index === undefined ? undefined : existing.get(`string-array ${resource}`);
    if (array) {
      const items = arrays.items(resource).slice(childrenOf(array, 'item').length);
      if (items.length > 0) splices.push(editor.append(array, items));
      continue;
    }
    const lines =
      index === undefined
        ? resourceLines(writing, entry)
        : [
            `<string-array name="${escapeAttribute(resource)}">`,
            arrays.items(resource),
            '</string-array>',
          ];
    // A reference, or a resource that is not translatable, makes no key but has the name.
    const namesake = product
      ? undefined
      : existing.get(`${lines.length > 1 ? 'plurals' : 'string'} ${resource}`);
    if (namesake && index === undefined && !namesake.attributes.product) {
      loseInto(
        losses,
        section.locale,
        entry.name,
      )('unsupported', 'The file holds this name as a resource that is not translated.');
      continue;
    }
    if (entry.description && given.layout === undefined)
      lines.unshift(`<!-- ${escapeXml(entry.description).replace(/-(?=-)/g, '- ')} -->`);
    if (after) splices.push(editor.insertAfter(after.parent, lines));
    else atEnd.push(...lines);
  }
  const first = childrenOf(document.root)[0];
  if (atEnd.length > 0)
    splices.push(first ? editor.insertBefore(first, atEnd) : editor.append(document.root, atEnd));
  return { content: applySplices(document.text, splices), losses };
}

/** The XML of a message: one content, or one for each quantity. */
function contentOf(
  writing: Writing,
  entry: TextEntry,
  old?: Resource,
  lose?: Lose,
): string | Map<string, string> {
  const { context, locale, document } = writing;
  lose ??= loseInto(writing.losses, locale, entry.name);
  const source = sourceOrSelf(entry, context);
  const signature = signatureToWrite(entry, context);
  const oldXml = old ? document.text.slice(old.element.start, old.element.end) : '';
  const spelling = {
    signature,
    markup: { ...dataOf(source).markup, ...dataOf(old).markup },
    declares: (prefix: string) =>
      [document.root, old?.element].some((one) => one?.attributes[`xmlns:${prefix}`]),
    cdata: oldXml.includes('<![CDATA['),
    lose,
  };
  const elements = elementsOf(entry.text, context.syntax, lose);
  // The app asks for a string or for a plural, so the source text decides for every locale.
  const wasPlural = old?.parent.name === 'plurals' && !context.sourceEntry(entry.name);
  const isPlural =
    dataOf(source).index === undefined && (signature.count !== undefined || wasPlural);
  if (!isPlural) return spell(withoutBranches(elements, lose), spelling);

  const plural = hoistPlural(elements, locale, lose);
  const forms = plural
    ? formsByCategory(plural, locale, lose)
    : new Map<string, MessageElement[]>([['other', withoutBranches(elements, lose)]]);
  // A quantity that the language never picks does no harm, and Android's tools may expect it.
  const quantities = allPluralCategories.filter((one) => forms.has(one) || plural?.forms.has(one));
  return new Map(
    quantities.map((one) => [one, spell(forms.get(one) ?? plural!.forms.get(one)!, spelling)]),
  );
}

const itemLine = (quantity: string, xml: string) => `<item quantity="${quantity}">${xml}</item>`;

function resourceLines(
  writing: Writing,
  entry: TextEntry,
  content = contentOf(writing, entry),
): XmlLines {
  const {
    resource = entry.name,
    product,
    unformatted,
  } = dataOf(sourceOrSelf(entry, writing.context));
  const name = `name="${escapeAttribute(resource)}"${product ? ` product="${escapeAttribute(product)}"` : ''}`;
  if (typeof content !== 'string')
    return [`<plurals ${name}>`, [...content].map((form) => itemLine(...form)), '</plurals>'];
  // The build takes two bare percent signs for placeholders without positions.
  const hasBarePercents = (content.replaceAll('%%', '').match(/%(?!\d+\$)/g)?.length ?? 0) > 1;
  return [
    `<string ${name}${unformatted || hasBarePercents ? ' formatted="false"' : ''}>${content}</string>`,
  ];
}

function change(writing: Writing, old: Resource, entry: TextEntry): Splice[] {
  const { editor, document } = writing;
  const content = contentOf(writing, entry, old);
  if ((typeof content !== 'string') !== (old.element.name === 'plurals')) {
    return [editor.replace(old.element, resourceLines(writing, entry, content))];
  }
  if (typeof content === 'string') return [editor.setContent(old.element, content)];

  const before = contentOf(writing, { ...entry, text: old.text ?? '' }, old, ignoreLoss) as Map<
    string,
    string
  >;
  const items = new Map(
    childrenOf(old.element, 'item').map((item) => [item.attributes.quantity!, item]),
  );
  const splices: Splice[] = [];
  let previous: XmlElement | undefined;
  for (const [quantity, xml] of content) {
    const item = items.get(quantity);
    const lines = [itemLine(quantity, xml)];
    if (!item)
      splices.push(
        previous
          ? editor.insertAfter(previous, lines)
          : editor.insertBefore([...items.values()][0]!, lines),
      );
    else if (before.get(quantity) !== xml) splices.push(editor.setContent(item, xml));
    previous = item ?? previous;
  }
  for (const [quantity, { start, end }] of items) {
    if (!content.has(quantity)) splices.push(removal(document.text, start, end));
  }
  return splices;
}

/** An array is found by index, so an item without a translation gets the source locale's. */
function arrayWriter(writing: Writing, entries: Entry[], model: string | undefined) {
  const byArray = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { resource, index } = dataOf(sourceOrSelf(entry, writing.context));
    if (index === undefined) continue;
    if (!byArray.has(resource!)) byArray.set(resource!, []);
    byArray.get(resource!)![index] = entry;
  }
  let modelArrays: Map<string | undefined, XmlElement> | undefined;
  const standIn = (source: Entry) =>
    contentOf(writing, { ...source, text: source.text ?? '' }, undefined, ignoreLoss) as string;

  function items(name: string): string[] {
    modelArrays ??= new Map(
      (model ? childrenOf(parseXml(model).root, 'string-array') : []).map((one) => [
        one.attributes.name,
        one,
      ]),
    );
    const own = byArray.get(name) ?? [];
    const modelItems = modelArrays.has(name) ? childrenOf(modelArrays.get(name)!, 'item') : [];
    return Array.from({ length: Math.max(own.length, modelItems.length) }, (_, index) => {
      const entry = own[index];
      if (entry?.text != null)
        return `<item>${contentOf(writing, entry as TextEntry) as string}</item>`;
      const source = writing.context.sourceEntry(`${name}.${index}`);
      const item = modelItems[index];
      return `<item>${source ? standIn(source) : item ? model!.slice(item.contentStart, item.contentEnd) : ''}</item>`;
    });
  }
  return { items, standIn };
}
