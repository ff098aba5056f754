import { limits } from '../../limits.ts';
import { type MessageElement, type TagAttribute, TYPE } from '../../message/index.ts';
import { literal } from '../convert/index.ts';
import { splitAt } from './elements.ts';

export interface TagRules {
  attributes: boolean;
  /** `<br />` is a component, whose spacing means nothing. */
  components?: boolean;
  /** By default, a tag may have any name. */
  accepts?(name: string): boolean;
}

// While a sentence is searched, `\0` and an index stand for each element that is not text.
const standIn = /\0(\d+)\0/g;
const attribute = /\s+([A-Za-z_][\w:.-]*)=(?:"([^"<>]*)"|'([^'<>]*)'|([^\s"'<>/]+))/g;
const tag = new RegExp(`<(/?)([A-Za-z][\\w.-]*)((?:${attribute.source})*)(?<end>\\s*/?)>`, 'g');
const voidElements = /^(br|hr|img|wbr|input)$/i;

/** Makes tags of the markup that ICU can hold. The rest, such as a lone `<br>`, stays text. */
export function markupAsTags(sentence: MessageElement[], rules: TagRules): MessageElement[] {
  const text = sentence
    .map((element, index) => (element.type === TYPE.literal ? element.value : `\0${index}\0`))
    .join('');
  if (!text.includes('<')) return sentence;
  const restore = (piece: string) => splitAt(piece, standIn, ([, index]) => [sentence[+index!]!]);

  const result: MessageElement[] = [];
  const open: { name: string; index: number; length: number; attributes: TagAttribute[] }[] = [];
  const append = (piece: string) => restore(piece).forEach((element) => result.push(element));
  let offset = 0;
  for (const { 0: whole, 1: slash, 2: name = '', 3: rest = '', groups, index } of text.matchAll(
    tag,
  )) {
    append(text.slice(offset, index));
    offset = index + whole.length;
    const isAllowed = (!rest || rules.attributes) && rules.accepts?.(name) !== false;
    const attributes = isAllowed ? attributesIn(rest, restore) : undefined;
    const closesItself = groups!.end!.endsWith('/');

    if (slash && !rest && open.at(-1)?.name === name) {
      const opening = open.pop()!;
      const children = result.splice(opening.index).slice(opening.length);
      result.push(tagOf(name, opening.attributes, children));
    } else if (!slash && closesItself && attributes?.length) {
      result.push(tagOf(name, attributes, []));
    } else if (!slash && closesItself && attributes && rules.components) {
      result.push(literal(`<${name}/>`));
    } else {
      const start = result.length;
      append(whole);
      const isVoid = voidElements.test(name) && !text.startsWith(`</${name}>`, offset);
      const fits = open.length < limits.messageNesting - 2;
      if (attributes && !slash && !closesItself && !isVoid && fits) {
        open.push({ name, index: start, length: result.length - start, attributes });
      }
    }
  }
  append(text.slice(offset));
  return result;
}

function tagOf(
  value: string,
  attributes: TagAttribute[],
  children: MessageElement[],
): MessageElement {
  return { type: TYPE.tag, value, children, ...(attributes.length > 0 && { attributes }) };
}

/** Undefined where a value is more than one text or one argument. */
function attributesIn(
  text: string,
  restore: (piece: string) => MessageElement[],
): TagAttribute[] | undefined {
  const attributes = new Map<string, TagAttribute>();
  for (const [, name = '', double, single, bare] of text.matchAll(attribute)) {
    const [value = literal(''), ...more] = restore(double ?? single ?? bare ?? '');
    if (more.length > 0 || attributes.has(name)) return undefined;
    if (value.type !== TYPE.literal && value.type !== TYPE.argument) return undefined;
    if (value.value.includes('{')) return undefined;
    attributes.set(name, { name, value });
  }
  return [...attributes.values()];
}
