import { limits } from '../../limits.ts';
import {
  type ArgumentElement,
  type LiteralElement,
  type MessageElement,
  type MessageSyntax,
  MessageSyntaxError,
  parseMessage,
  type PluralElement,
  type PoundElement,
  type SelectElement,
  type TagElement,
  TYPE,
} from '../../message/index.ts';
import type { Lose } from './losses.ts';

/** An argument, with or without a format. */
export type ValueElement = Exclude<
  MessageElement,
  LiteralElement | TagElement | PluralElement | SelectElement | PoundElement
>;

/** What is left of a message without its plurals, selects and tags. */
export type FlatElement = LiteralElement | ValueElement;

/** Text as it is shown. `printMessage` escapes it for ICU. */
export function literal(value: string): LiteralElement {
  return { type: TYPE.literal, value };
}

export function argument(name: string): ArgumentElement {
  return { type: TYPE.argument, value: name };
}

/** Replaces what ICU does not allow in an argument's name: `user.name` gives `user_name`. */
export function argumentName(name: string): string {
  return name.replace(/[\p{White_Space}\p{Pattern_Syntax}]/gu, '_') || '_';
}

/** Undefined for a text that is not valid ICU. */
export function tryParse(text: string, syntax: MessageSyntax = {}): MessageElement[] | undefined {
  try {
    return parseMessage(text, syntax);
  } catch (error) {
    if (error instanceof MessageSyntaxError) return undefined;
    throw error;
  }
}

/** An entry's elements. A text that is not valid ICU is one literal, and a loss. */
export function elementsOf(text: string, syntax: MessageSyntax, lose: Lose): MessageElement[] {
  const elements = tryParse(text, syntax);
  if (!elements) lose('broken-message');
  return elements ?? [literal(text)];
}

/** Spells tags out as text, for a format without markup. Plurals and selects must be gone. */
export function tagsAsText(elements: MessageElement[]): FlatElement[] {
  return elements.flatMap((element): FlatElement[] => {
    if (element.type !== TYPE.tag) return [element as FlatElement];
    const attributes = (element.attributes ?? []).flatMap(({ name, value }) => [
      literal(` ${name}="`),
      value,
      literal('"'),
    ]);
    const opening = [literal(`<${element.value}`), ...attributes];
    if (attributes.length > 0 && element.children.length === 0) return [...opening, literal('/>')];
    const closing = literal(`</${element.value}>`);
    return [...opening, literal('>'), ...tagsAsText(element.children), closing];
  });
}

/** The inverse of `tagsAsText`: pairs such as `<b>…</b>` with an accepted name become tags. */
export function textAsTags(
  elements: MessageElement[],
  accepts: (name: string) => boolean,
): MessageElement[] {
  const result: MessageElement[] = [];
  const open: { name: string; index: number }[] = [];
  for (const element of elements) {
    if (element.type !== TYPE.literal) {
      result.push(element);
      continue;
    }
    for (const piece of element.value.split(/(<\/?[A-Za-z][\w.-]*>)/)) {
      const [, slash, name] = /^<(\/?)([A-Za-z][\w.-]*)>$/.exec(piece) ?? [];
      if (name && slash && open.at(-1)?.name === name) {
        const children = result.splice(open.pop()!.index).slice(1);
        result.push({ type: TYPE.tag, value: name, children });
      } else if (piece) {
        if (name && !slash && accepts(name)) open.push({ name, index: result.length });
        result.push(literal(piece));
      }
    }
  }
  return result;
}

export function joinLiterals<Element extends MessageElement>(elements: Element[]): Element[] {
  const joined: MessageElement[] = [];
  for (const element of elements) {
    const last = joined.at(-1);
    if (element.type !== TYPE.literal || last?.type !== TYPE.literal) joined.push(element);
    else joined[joined.length - 1] = literal(last.value + element.value);
  }
  return joined as Element[];
}

/** Such a text is handed on unconverted, so that `readFile` refuses it without delay. */
export function isOverlong(text: string): boolean {
  return text.length > limits.messageBytes;
}
