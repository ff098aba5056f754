import { limits } from '../../limits.ts';
import { type Branch, type MessageElement, TYPE } from '../../message/index.ts';
import { argument, literal, tryParse } from '../convert/index.ts';
import type { Code, Token } from './tokens.ts';

/** Each use of an argument (`{name`) or a tag (`<name`), as its XML: one element, or both ends. */
export type Codes = Record<string, string[][]>;

const branchingPattern =
  /^\s*([\p{L}\d_]+)\s*,\s*(plural|select|selectordinal)\s*,\s*(?:offset:\s*(\d+)\s+)?(?=\S)/u;

/**
 * Reads text with inline elements, and notes those in `codes`. Angular's ICU is recognized, in
 * which apostrophes and `#` are text and `other` may be missing. Any other brace is text.
 */
export function readInline(given: Token[], codes: Codes): MessageElement[] {
  const tokens = given.flatMap((token): Token[] =>
    typeof token === 'string' ? token.split(/([{}])/).filter(Boolean) : [token],
  );
  let index = 0;
  let gaveUp = false;
  const note = (key: string, ...xml: string[]) => (codes[key] ??= []).push(xml);

  function readSentence(depth: number, inPlural: boolean): MessageElement[] {
    const items: (MessageElement | Code)[] = [];
    while (index < tokens.length && !(depth > 0 && tokens[index] === '}')) {
      const token = tokens[index++]!;
      const branching =
        token === '{' && !gaveUp && depth < limits.messageNesting
          ? readBranching(depth)
          : undefined;
      if (typeof token === 'string') items.push(branching ?? literal(token));
      else items.push(token.kind === 'value' ? valueOf(token, inPlural) : token);
    }
    return paired(items);
  }

  function valueOf({ name, xml, display }: Code, inPlural: boolean): MessageElement {
    if (display === '#' && inPlural) return { type: TYPE.pound };
    const formatted = display?.startsWith(`{${name},`) ? formattedArgument(display) : undefined;
    if (!formatted) note(`{${name}`, xml);
    return formatted ?? argument(name);
  }

  function readBranching(depth: number): MessageElement | undefined {
    const start = index;
    const head = tokens[index];
    const [matched, value, type, offset] =
      (typeof head === 'string' && branchingPattern.exec(head)) || [];
    if (!matched) return undefined;
    const branches = new Map<string, Branch>();
    for (
      let skip = matched.length;
      typeof tokens[index] === 'string' && tokens[index + 1] === '{';
      skip = 0
    ) {
      const selector = (tokens[index] as string).slice(skip).trim();
      index += 2;
      branches.set(selector, { value: readSentence(depth + 1, type !== 'select') });
      index++;
      // Selectors need no space before them, and the last branch may have some after it.
      if (typeof tokens[index] === 'string' && !(tokens[index] as string).trim()) index++;
      if (tokens[index] === '}') break;
    }
    if (tokens[index++] !== '}' || branches.size === 0) {
      [index, gaveUp] = [start, true];
      return undefined;
    }
    if (!branches.has('other')) branches.set('other', { value: [] });
    const options = Object.fromEntries(branches);
    if (type === 'select') return { type: TYPE.select, value: value!, options };
    return {
      type: TYPE.plural,
      value: value!,
      options,
      offset: Number(offset ?? 0),
      pluralType: type === 'plural' ? 'cardinal' : 'ordinal',
    };
  }

  /** Ends that nest properly become tags. Any other is an argument. */
  function paired(items: (MessageElement | Code)[]): MessageElement[] {
    const result: (MessageElement | Code)[] = [];
    const open: number[] = [];
    const settle = (item: MessageElement | Code) => {
      if (!('kind' in item)) return item;
      const name = item.kind === 'open' ? `${item.name}_start` : item.name;
      note(`{${name}`, item.xml);
      return argument(name);
    };
    for (const item of items) {
      const opening = result[open.at(-1) ?? -1] as Code | undefined;
      if ('kind' in item && item.kind === 'close' && opening?.pair === item.pair) {
        const children = result.splice(open.pop()!).slice(1).map(settle);
        note(`<${opening.name}`, opening.xml, item.xml);
        result.push({ type: TYPE.tag, value: opening.name, children });
        continue;
      }
      if ('kind' in item && item.kind === 'open' && open.length < limits.fileNesting)
        open.push(result.length);
      result.push(item);
    }
    return result.map(settle);
  }

  return readSentence(0, false);
}

/** An export shows an argument's format as its display text, as in `{total, number, percent}`. */
function formattedArgument(display: string): MessageElement | undefined {
  const [element, ...rest] = tryParse(display) ?? [];
  return element && rest.length === 0 && !('options' in element) ? element : undefined;
}
