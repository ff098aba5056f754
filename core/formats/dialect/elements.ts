import { pluralCategory } from '../../locale/index.ts';
import {
  allElements,
  type Branch,
  type MessageElement,
  type MessageSyntax,
  type TagAttribute,
  TYPE,
} from '../../message/index.ts';
import { elementsOf, ignoreLoss, literal } from '../convert/index.ts';
import type { FileContext } from '../format.ts';
import type { SourceShape } from './dialect.ts';

/** Rewrites each element after those that it holds. */
export function rewrite(
  elements: MessageElement[],
  change: (element: MessageElement) => MessageElement[],
): MessageElement[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.tag) {
      const attributes = element.attributes?.map(({ name, value }) => ({
        name,
        value: (change(value)[0] ?? value) as TagAttribute['value'],
      }));
      return change({ ...element, attributes, children: rewrite(element.children, change) });
    }
    if (element.type !== TYPE.plural && element.type !== TYPE.select) return change(element);
    const branches = Object.entries(element.options).map(([selector, { value }]) => {
      return [selector, { value: rewrite(value, change) }] as const;
    });
    return change({ ...element, options: Object.fromEntries(branches) });
  });
}

function takes(element: MessageElement, name: string): boolean {
  return element.type !== TYPE.literal && element.type !== TYPE.tag && 'value' in element
    ? element.value === name
    : false;
}

export function renamed(elements: MessageElement[], from: string, to: string): MessageElement[] {
  return rewrite(elements, (element) => [
    takes(element, from) ? ({ ...element, value: to } as MessageElement) : element,
  ]);
}

function branchOf(options: Record<string, Branch>, ...selectors: string[]): MessageElement[] {
  const selector = selectors.find((candidate) => Object.hasOwn(options, candidate)) ?? 'other';
  return options[selector]?.value ?? [];
}

/** The message with one case in place of every select on `name`. */
export function withCase(
  elements: MessageElement[],
  name: string,
  value: string,
): MessageElement[] {
  return rewrite(elements, (element) =>
    element.type === TYPE.select && element.value === name
      ? branchOf(element.options, value)
      : [element],
  );
}

/** The message with a fixed value for an argument, or with another argument in its place. */
export function withValue(
  elements: MessageElement[],
  name: string,
  value: MessageElement[],
  locale: string,
): MessageElement[] {
  const [first] = value;
  if (value.length === 1 && first?.type === TYPE.argument) {
    return renamed(elements, name, first.value);
  }
  const text = plainTextOf(value) ?? '';
  return rewrite(elements, (element) => {
    if (!takes(element, name)) return [element];
    if (element.type === TYPE.select) return branchOf(element.options, text);
    if (element.type !== TYPE.plural) return value;
    const category = pluralCategory(locale, Number(text), element.pluralType);
    const branch = branchOf(element.options, `=${text}`, category);
    return branch.map((part) => (part.type === TYPE.pound ? literal(text) : part));
  });
}

/** Undefined where there is more than text. */
export function plainTextOf(elements: MessageElement[]): string | undefined {
  let text = '';
  for (const element of elements) {
    if (element.type !== TYPE.literal) return undefined;
    text += element.value;
  }
  return text;
}

/** Cuts a text at the matches of a global pattern, each of which `convert` replaces. */
export function splitAt(
  text: string,
  pattern: RegExp,
  convert: (match: RegExpExecArray) => MessageElement[],
): MessageElement[] {
  const elements: MessageElement[] = [];
  let offset = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.index > offset) elements.push(literal(text.slice(offset, match.index)));
    for (const element of convert(match)) elements.push(element);
    offset = match.index + match[0].length;
  }
  if (offset < text.length) elements.push(literal(text.slice(offset)));
  return elements;
}

export function shapeOf(elements: MessageElement[]): SourceShape {
  const shape: SourceShape = { arguments: new Set() };
  for (const element of allElements(elements)) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    shape.arguments.add(element.value);
    if (element.type === TYPE.plural) shape.count ??= element.value;
    if (element.type === TYPE.select) {
      shape.select ??= { name: element.value, cases: Object.keys(element.options) };
    }
  }
  return shape;
}

/** What a file holds is read with extensions, so that it also comes back where they are off. */
export function lenientSyntax({ syntax }: FileContext): MessageSyntax {
  return { ...syntax, extensions: true };
}

/** A source file is read by itself, whatever the catalog holds. */
export function sourceElements(name: string, context: FileContext): MessageElement[] | undefined {
  if (context.locale === context.sourceLocale) return undefined;
  const text = context.sourceEntry(name)?.text;
  return text == null ? undefined : elementsOf(text, lenientSyntax(context), ignoreLoss);
}

export function sourceShape(name: string, context: FileContext): SourceShape | undefined {
  const elements = sourceElements(name, context);
  return elements && shapeOf(elements);
}
