import { TYPE, type MessageElement, type MessageSyntax } from './ast.ts';
import { readMessage } from './parser/read-message.ts';
import { literalPiece } from './parts/chips.ts';
import { escapeText, type TextContext } from './print.ts';

export interface Replacement {
  find: string;
  replace: string;
  matchCase?: boolean;
  wholeWords?: boolean;
}

function patternOf({ find, matchCase, wholeWords }: Replacement): RegExp {
  const spellings = new Set([find, find.normalize('NFC'), find.normalize('NFD')]);
  const escaped = [...spellings].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const letter = String.raw`[\p{L}\p{M}\p{N}]`;
  const found = `(?:${escaped.join('|')})`;
  return new RegExp(
    wholeWords ? `(?<!${letter})${found}(?!${letter})` : found,
    matchCase ? 'gu' : 'giu',
  );
}

/**
 * Replaces in the text that a reader sees: never in an argument, a tag or a keyword. A message
 * that does not parse stays as it is.
 */
export function replaceText(
  message: string,
  replacement: Replacement,
  syntax: MessageSyntax = {},
): string {
  const { ast } = readMessage(message, syntax, { locate: true });
  if (!ast || replacement.find === '') return message;
  const pattern = patternOf(replacement);
  const edits: { start: number; end: number; text: string }[] = [];

  function visit(elements: MessageElement[], context: TextContext): void {
    for (const element of elements) {
      if (element.type === TYPE.tag) {
        visit(element.children, { ...context, topLevel: false });
      } else if (element.type === TYPE.plural || element.type === TYPE.select) {
        const inner = { ...context, topLevel: false, inPlural: element.type === TYPE.plural };
        for (const branch of Object.values(element.options)) visit(branch.value, inner);
      } else if (element.type === TYPE.literal && element.at) {
        if (typeof literalPiece(element.value, syntax) !== 'string') continue;
        const value = element.value.replace(pattern, () => replacement.replace);
        if (value === element.value) continue;
        const atEnd = element.at.end === message.length;
        edits.push({ ...element.at, text: escapeText(value, { ...context, atEnd }) });
      }
    }
  }

  visit(ast, { markup: syntax.markup, topLevel: true });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), message);
}
