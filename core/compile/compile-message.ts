import {
  PIPE as PIPE_ELEMENT,
  TYPE,
  type Branch,
  type MessageElement,
  type PluralElement,
  type TagElement,
} from '../message/ast.ts';
import {
  COUNT,
  ORDINAL,
  PIPE,
  PLURAL,
  SELECT,
  TAG,
  type Body,
  type BodyWithLocales,
  type Branches,
  type CompiledMessage,
  type Part,
  type PluralNode,
  type TagNode,
} from '../wire/compiled-message.ts';
import { compileFormat } from './compile-format.ts';

export interface CompileOptions {
  /** The text fell back, and keeps this locale's plural rules. */
  pluralLocale?: string;
  /** Only where numbers and dates must not use the runtime's `[locale, sourceLocale]`. */
  formatLocales?: string[];
}

/** What a message turned out to depend on. */
interface Uses {
  pluralRules: boolean;
  formats: boolean;
}

/** The options travel inside the message, and only if they can change how it renders. */
export function compileMessage(
  ast: MessageElement[],
  { pluralLocale, formatLocales }: CompileOptions = {},
): CompiledMessage {
  if (ast.length === 0) return '';

  const uses: Uses = { pluralRules: false, formats: false };
  const message: BodyWithLocales = { body: compileBody(ast, uses) };
  if (uses.pluralRules && pluralLocale) message.plural = pluralLocale;
  if (uses.formats && formatLocales?.length) message.format = formatLocales;
  return message.plural || message.format ? message : message.body;
}

function compileBody(elements: MessageElement[], uses: Uses): Body {
  const parts: Part[] = [];
  for (const element of elements) {
    const part = compileElement(element, uses);
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  return parts.length === 1 && typeof parts[0] === 'string' ? parts[0] : parts;
}

function compileElement(element: MessageElement, uses: Uses): Part {
  switch (element.type) {
    case TYPE.literal:
      return element.value;
    case TYPE.argument:
      return [element.value];
    case TYPE.pound:
      uses.formats = true;
      return COUNT;
    case TYPE.number:
    case TYPE.date:
    case TYPE.time:
      uses.formats = true;
      return compileFormat(element);
    case TYPE.plural:
      return compilePlural(element, uses);
    case TYPE.select:
      return [element.value, SELECT, compileBranches(element.options, uses)];
    case TYPE.tag:
      return compileTag(element, uses);
    case PIPE_ELEMENT:
      uses.formats = true;
      return [element.value, PIPE, element.formatters.map(({ name, args }) => [name, ...args])];
  }
}

function compilePlural(element: PluralElement, uses: Uses): PluralNode {
  const isCategory = (selector: string) => selector !== 'other' && !selector.startsWith('=');
  uses.pluralRules ||= Object.keys(element.options).some(isCategory);

  const kind = element.pluralType === 'ordinal' ? ORDINAL : PLURAL;
  const node: PluralNode = [element.value, kind, compileBranches(element.options, uses)];
  if (element.offset) node[3] = element.offset;
  return node;
}

function compileBranches(options: Record<string, Branch>, uses: Uses): Branches {
  const branches = Object.entries(options).map(([selector, branch]) => [
    selector,
    compileBody(branch.value, uses),
  ]);
  return Object.fromEntries(branches) as Branches;
}

function compileTag(element: TagElement, uses: Uses): TagNode {
  const node: TagNode = [element.value, TAG, compileBody(element.children, uses)];
  if (element.attributes) {
    node[3] = Object.fromEntries(
      element.attributes.map(({ name, value }) => [
        name,
        value.type === TYPE.literal ? value.value : [value.value],
      ]),
    );
  }
  return node;
}
