import { indentAt, lineEndOf } from '../splice.ts';
import type { Outline } from './outline.ts';
import type { JsonTree } from './tree.ts';

/** How a file is written, so that what is added looks like the rest. */
export interface Style {
  lineEnd: string;
  indent: string;
  colon: string;
  /** Whether characters beyond ASCII are written as `\uXXXX`. */
  ascii: boolean;
}

export function styleOf({ text, root }: JsonTree): Style {
  const first = root.members[0];
  const beforeValue = first && root.type === 'object' && text.slice(first.start, first.value.start);
  return {
    lineEnd: lineEndOf(text),
    indent: (first && indentAt(text, first.start)) ?? '  ',
    colon: /(?<=")[ \t]?:[ \t]?$/.exec(beforeValue || '')?.[0] ?? ': ',
    ascii: !/[^\0-\x7f]/.test(text) && /\\u(?!00[0-7])/.test(text),
  };
}

/** Undefined where the file shows neither, since no name has a dot. */
export function structureOf({ slots }: Outline): 'flat' | 'nested' | undefined {
  const messages = slots.filter((slot) => slot.text !== undefined);
  if (messages.some((slot) => slot.member.parent.owner)) return 'nested';
  return messages.some((slot) => slot.name.includes('.')) ? 'flat' : undefined;
}

/** Undefined where the file has no message. */
export function usesDescriptors({ slots }: Outline): boolean | undefined {
  const messages = slots.filter((slot) => slot.text !== undefined);
  if (messages.length === 0) return undefined;
  return messages.every((slot) => slot.value !== slot.member.value);
}

export function printString(text: string, style: Style): string {
  const json = JSON.stringify(text);
  if (!style.ascii) return json;
  return json.replace(/[\x80-\uffff]/g, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
