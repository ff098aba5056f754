// ARB holds ICU, but Flutter reads an apostrophe and a `<` as plain text.
import {
  allElements,
  type MessageElement,
  type MessageSyntax,
  PIPE,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import {
  argument,
  elementsOf,
  ignoreLoss,
  literal,
  type Lose,
  tagsAsText,
} from '../convert/index.ts';
import { rewrite } from '../dialect/elements.ts';
import { markupAsTags } from '../dialect/tags.ts';

/** Two apostrophes, or a quoted brace, make sense only with Flutter's `use-escaping`. */
const escape = /''|'[{}]'/;
const apostrophes = /(''|'[{}#]{1,40}')|'(?=[{}<>#])/g;

export function usesEscapes(texts: string[]): boolean {
  return texts.some((text) => escape.test(text.replace(/\{[^{}]*\}/g, '_')));
}

export function fromArb(text: string, syntax: MessageSyntax): string {
  const icu = text.replace(apostrophes, (_, escaped?: string) => escaped ?? "''");
  if (!icu.includes('<') || syntax.markup === 'text') return icu;
  let isBroken = false;
  const elements = elementsOf(icu, { ...syntax, markup: 'text' }, () => (isBroken = true));
  if (isBroken) return icu;
  const withTags = (sentence: MessageElement[]) =>
    markupAsTags(sentence, { attributes: syntax.extensions ?? false });
  return printMessage(withTags(inBranches(elements, withTags)), syntax);
}

function inBranches(
  elements: MessageElement[],
  change: (branch: MessageElement[], count?: string) => MessageElement[],
): MessageElement[] {
  return rewrite(elements, (element) => {
    if (element.type !== TYPE.plural && element.type !== TYPE.select) return [element];
    const count = element.type === TYPE.plural && !element.offset ? element.value : undefined;
    const branches = Object.entries(element.options).map(([selector, { value }]) => {
      return [selector, { value: change(value, count) }] as const;
    });
    return [{ ...element, options: Object.fromEntries(branches) }];
  });
}

export function toArb(text: string, syntax: MessageSyntax, escaping: boolean, lose: Lose): string {
  if (!/[{}<']/.test(text)) return text;
  let isBroken = false;
  const elements = elementsOf(text, { ...syntax, extensions: true }, () => (isBroken = true));
  if (isBroken) return text;
  allElements(elements).forEach((element) => noteUnsupported(element, escaping, lose));
  if (!/[<'#|]/.test(text)) return text;

  // While ICU is printed, NUL, which no message holds, keeps an apostrophe from being doubled.
  const flat = rewrite(elements, (element) => {
    if (element.type === TYPE.tag) return tagsAsText([element]);
    if (element.type === PIPE) return [argument(element.value)];
    return [element.type === TYPE.literal ? literal(element.value.replaceAll("'", '\0')) : element];
  });
  const withoutPound = inBranches(flat, (branch, count) =>
    branch.map((element) => (element.type === TYPE.pound && count ? argument(count) : element)),
  );
  const printed = printMessage(withoutPound, { markup: 'text' });
  return escaping
    ? printed.replaceAll('\0', "''")
    : printed.replace(/\0+/g, (run) => (run.length > 1 ? "''" : "'").repeat(run.length));
}

function noteUnsupported(element: MessageElement, escaping: boolean, lose: Lose): void {
  const note = (what: string) => lose('unsupported', `Flutter's generator does not take ${what}.`);
  if (element.type === PIPE) lose('argument-format', element.value);
  if (element.type === TYPE.number) note(`the number format of {${element.value}} in a message`);
  if (element.type === TYPE.literal && !escaping && /[{}]/.test(element.value)) {
    note('a brace as text without "use-escaping"');
  }
  if (element.type !== TYPE.plural) return;
  if (element.pluralType === 'ordinal') note('ordinals');
  if (element.offset) note('a plural offset');
  const exact = Object.keys(element.options).find((selector) => /^=(?![012]$)/.test(selector));
  if (exact) note(`the plural case ${exact}`);
}

/** The `placeholders` of a message's metadata, with the types that its text tells. */
export function placeholderTypes(
  text: string,
  syntax: MessageSyntax,
): Map<string, string | undefined> {
  const types = new Map<string, string | undefined>();
  const known = new Map<unknown, string>([
    [TYPE.plural, 'num'],
    [TYPE.number, 'num'],
    [TYPE.select, 'String'],
    [TYPE.date, 'DateTime'],
    [TYPE.time, 'DateTime'],
  ]);
  for (const element of allElements(
    elementsOf(text, { ...syntax, extensions: true }, ignoreLoss),
  )) {
    if (element.type === TYPE.literal || element.type === TYPE.pound || element.type === TYPE.tag)
      continue;
    types.set(element.value, types.get(element.value) ?? known.get(element.type));
  }
  return types;
}
