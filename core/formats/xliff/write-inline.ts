import { type MessageElement, printMessage, type TagElement, TYPE } from '../../message/index.ts';
import { joinLiterals, type Lose, textAsTags } from '../convert/index.ts';
import { escapeAttribute, escapeXml } from '../xml/index.ts';
import type { Version } from './document.ts';
import type { Codes } from './read-inline.ts';

/** Writes a message as text with inline elements. Those that it has to make up join `codes`. */
export function writeInline(
  message: MessageElement[],
  codes: Codes,
  version: Version,
  lose: Lose,
): string {
  const uses = new Map<string, number>();
  const ids = new Set(
    Object.values(codes)
      .flat()
      .map(([xml]) => /\sid=["']([^"']*)/.exec(xml!)?.[1]),
  );
  let nextId = 0;
  function freshId(): string {
    while (ids.has(String(nextId))) nextId++;
    return String(nextId++);
  }

  function codeFor(key: string, make: () => string[]): string[] {
    const known = (codes[key] ??= []);
    const use = uses.get(key) ?? 0;
    uses.set(key, use + 1);
    const last = known.at(-1);
    // In version 2, no two elements of a text share an ID.
    const isRenumbered = version === 2 && last && /\sequiv(Start)?=/.test(last[0]!);
    known[use] ??= isRenumbered
      ? last.with(0, last[0]!.replace(/\sid=(["']).*?\1/, ` id="${freshId()}"`))
      : (last ?? make());
    return known[use];
  }

  function placeholder(name: string, display: string): string {
    const [label, shown] = [escapeAttribute(name), escapeAttribute(display, lose)];
    const make = () => [
      version === 1
        ? `<x id="${label}" equiv-text="${shown}"/>`
        : `<ph id="${freshId()}" equiv="${label}" disp="${shown}"/>`,
    ];
    return codeFor(display === `{${name}}` ? `{${name}` : `${display} ${name}`, make)[0]!;
  }

  function tag({ value, children, attributes }: TagElement, count: string | undefined): string {
    if (attributes) lose('unsupported', `The attributes of <${value}> are not written.`);
    const make = () =>
      version === 1
        ? [`<g id="${value}">`, '</g>']
        : [`<pc id="${freshId()}" equivStart="${value}" equivEnd="${value}">`, '</pc>'];
    const content = write(children, count);
    const [opening, closing] = codeFor(`<${value}`, make);
    return opening + content + closing;
  }

  /** `count` is undefined outside every branch, and empty in that of a select. */
  function write(elements: MessageElement[], count?: string): string {
    // In a project whose markup is text, the file's own pairs arrive as text.
    return textAsTags(joinLiterals(elements), (name) => `<${name}` in codes)
      .map((element) => {
        switch (element.type) {
          case TYPE.literal: {
            const text = count === undefined ? element.value : element.value.replace(/[{}]/g, '');
            if (text !== element.value) lose('character', 'a brace inside a plural or select');
            return escapeXml(text, lose);
          }
          case TYPE.tag:
            return tag(element, count);
          case TYPE.pound:
            return placeholder(count!, '#');
          case TYPE.plural:
          case TYPE.select: {
            const isPlural = element.type === TYPE.plural;
            const type = isPlural
              ? element.pluralType === 'ordinal'
                ? 'selectordinal'
                : 'plural'
              : 'select';
            const offset = isPlural && element.offset ? `offset:${element.offset} ` : '';
            const branches = Object.entries(element.options).map(([selector, { value }]) => {
              return `${selector} {${write(value, isPlural ? element.value : '')}}`;
            });
            return `{${element.value}, ${type}, ${offset}${branches.join(' ')}}`;
          }
          default:
            if (typeof element.type === 'string') lose('argument-format', element.value);
            return placeholder(element.value, printMessage([element]));
        }
      })
      .join('');
  }
  return write(message);
}
