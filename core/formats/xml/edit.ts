import type { Lose } from '../convert/index.ts';
import { indentAt, lineEndOf, type Splice } from '../splice.ts';
import { childrenOf, type XmlDocument, type XmlElement } from './tree.ts';

const escapes: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (character: string) => escapes[character] ?? `&#${character.charCodeAt(0)};`;
const forbidden = /[^\t\n\r\x20-\ufffd]/g;

/** XML has no way to spell most control characters, so they are lost. */
export function escapeXml(text: string, lose?: Lose): string {
  const allowed = text.replace(forbidden, '');
  if (allowed !== text) lose?.('character', 'a control character');
  return allowed.replace(/[&<>\r]/g, escape);
}

export function escapeAttribute(value: string, lose?: Lose): string {
  return escapeXml(value, lose).replace(/["\n\t]/g, escape);
}

/** Nested arrays are indented one step further. A line may hold line breaks of its text. */
export type XmlLines = (string | XmlLines)[];

/** Makes splices that fit a document's indentation and line ends. */
export interface XmlEditor {
  setContent(element: XmlElement, xml: string): Splice;
  setAttribute(element: XmlElement, name: string, value: string): Splice;
  replace(element: XmlElement, lines: XmlLines): Splice;
  insertAfter(sibling: XmlElement, lines: XmlLines): Splice;
  insertBefore(sibling: XmlElement, lines: XmlLines): Splice;
  /** Once for each parent. */
  append(parent: XmlElement, lines: XmlLines): Splice;
}

export function xmlEditor({ text, root }: XmlDocument, defaultStep = '  '): XmlEditor {
  const lineEnd = lineEndOf(text);
  const step = stepOf(text, root) ?? defaultStep;
  const insertion = (at: number, xml: string) => ({
    start: at,
    end: at,
    text: xml.replaceAll('\n', lineEnd),
  });
  /** Each line starts with its line break, or has none where the neighbours share a line. */
  const laidOut = (lines: XmlLines, indent: string | undefined): string =>
    lines
      .map((line) => {
        if (typeof line !== 'string')
          return laidOut(line, indent === undefined ? indent : indent + step);
        return indent === undefined ? line : `\n${indent}${line}`;
      })
      .join('');

  const editor: XmlEditor = {
    setContent({ name, contentStart, contentEnd, end }, xml) {
      if (contentStart < end) return { ...insertion(contentStart, xml), end: contentEnd };
      return { ...insertion(end - (text[end - 3] === ' ' ? 3 : 2), `>${xml}</${name}>`), end };
    },
    setAttribute(element, name, value) {
      const attribute = /\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/y;
      let offset = element.start + 1 + element.name.length;
      attribute.lastIndex = offset;
      for (let found = attribute.exec(text); found; found = attribute.exec(text)) {
        offset = attribute.lastIndex;
        if (found[1] !== name) continue;
        return {
          start: offset - found[2]!.length + 1,
          end: offset - 1,
          text: escapeAttribute(value),
        };
      }
      return insertion(offset, ` ${name}="${escapeAttribute(value)}"`);
    },
    replace: ({ start, end }, lines) => ({
      ...insertion(start, laidOut(lines, indentAt(text, start)).trimStart()),
      end,
    }),
    insertAfter(sibling, lines) {
      // A comment at the end of the sibling's line belongs to it.
      const trailing = /[ \t]*<!--(?:(?!-->).){0,1000}-->|/y;
      trailing.lastIndex = sibling.end;
      trailing.test(text);
      return insertion(trailing.lastIndex, laidOut(lines, indentAt(text, sibling.start)));
    },
    insertBefore(sibling, lines) {
      const start = sibling.comment?.start ?? sibling.start;
      const indent = indentAt(text, start);
      if (indent === undefined) return insertion(start, laidOut(lines, indent));
      return insertion(start - indent.length, `${laidOut(lines, indent).slice(1)}\n`);
    },
    append(parent, lines) {
      const last = childrenOf(parent).at(-1);
      if (last) return editor.insertAfter(last, lines);
      const indent = indentAt(text, parent.start) ?? '';
      const kept = text
        .slice(parent.contentStart, parent.contentEnd)
        .trimEnd()
        .replace(/\r\n?/g, '\n');
      return editor.setContent(parent, `${kept}${laidOut(lines, indent + step)}\n${indent}`);
    },
  };
  return editor;
}

function stepOf(text: string, parent: XmlElement): string | undefined {
  const child = childrenOf(parent)[0];
  if (!child) return undefined;
  const own = indentAt(text, parent.start) ?? '';
  return indentAt(text, child.start)?.slice(own.length) || stepOf(text, child);
}
