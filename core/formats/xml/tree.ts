import { SaxesParser } from 'saxes';
import { limits } from '../../limits.ts';
import { FileError, type Place, placeFinder, tooManyValues } from '../problems.ts';
import { entityTable } from './entities.ts';

export interface XmlElement {
  /** As written, with any prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  /** A string is text, with its entities and CDATA sections resolved. */
  children: (XmlElement | string)[];
  /** The comment that stands right before it, on a line of its own. */
  comment?: { text: string; start: number };
  start: number;
  /** In `<a/>` the content starts and ends at `end`. */
  contentStart: number;
  contentEnd: number;
  end: number;
}

export interface XmlDocument {
  text: string;
  root: XmlElement;
  placeAt(offset: number): Place;
}

const entityAllowance = 1024 * 1024;

/** Parses XML and keeps where every element stands. Throws a `FileError` with the place. */
export function parseXml(text: string): XmlDocument {
  const placeAt = placeFinder(text);
  const parser = new SaxesParser();
  const here = () => placeAt(Math.min(parser.position, text.length));
  const entities = (doctype: string) => entityTable(doctype, entityAllowance + text.length, here);
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let comment: XmlElement['comment'];
  let elements = 0;
  let atEnd = false;

  function addText(value: string): void {
    const children = open.at(-1)?.children;
    if (comment && /\S|\n[ \t]*\n/.test(value)) comment = undefined;
    if (typeof children?.at(-1) === 'string') children.push(`${children.pop() as string}${value}`);
    else children?.push(value);
  }

  parser.ENTITIES = entities('');
  parser.on('doctype', (doctype) => (parser.ENTITIES = entities(doctype)));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (value) => {
    const start = text.lastIndexOf('<!--', parser.position - 4);
    const before = open.at(-1)?.children.at(-1);
    const startsLine = typeof before === 'string' && before.includes('\n');
    comment = startsLine ? { text: value.trim(), start } : undefined;
  });
  parser.on('opentag', ({ name, attributes }) => {
    const end = parser.position;
    const start = text.lastIndexOf('<', end - 1);
    if (++elements > limits.importValues) throw tooManyValues(placeAt(start));
    if (open.length === limits.fileNesting) {
      const message = `The file exceeds the limit of ${limits.fileNesting} levels of nesting.`;
      throw new FileError('file-too-deep', message, placeAt(start));
    }
    const span = { start, contentStart: end, contentEnd: end, end };
    const element: XmlElement = { name, attributes, children: [], comment, ...span };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
    comment = undefined;
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const element = open.pop()!;
    element.end = parser.position;
    if (!isSelfClosing) element.contentEnd = text.lastIndexOf('<', element.end - 1);
    comment = undefined;
  });
  parser.on('error', (error) => {
    throw syntaxError(text, error.message.replace(/^\d+:\d+: /, ''), atEnd, parser.position);
  });
  parser.write(text);
  atEnd = true;
  parser.close();
  return { text, root: root!, placeAt };
}

function syntaxError(text: string, cause: string, atEnd: boolean, position: number): FileError {
  const refuse = (message: string, offset: number) =>
    new FileError('invalid-xml', message, placeFinder(text)(offset));
  const conflict = text.search(/^<{7} /m);
  if (conflict !== -1) return refuse('The file has an unresolved merge conflict.', conflict);
  if (text.trim() === '') return refuse('The file is empty.', 0);
  // The parser reads on to the next semicolon, so it notices a bare ampersand far too late.
  const ampersand = text.indexOf('&', text.lastIndexOf(';', position - 2) + 1);
  const isBare =
    ampersand !== -1 && ampersand < position && !/^&[#\w.:-]*(;|$)/.test(text.slice(ampersand));
  if (isBare && (atEnd || /entity/.test(cause))) {
    return refuse('This is not valid XML: an ampersand is written as &amp;.', ampersand);
  }
  if (atEnd) return refuse('The XML ends too early. The file may be cut off.', text.length);
  return refuse(`This is not valid XML: ${cause}`, Math.max(position - 1, 0));
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The child elements, or those with one of these local names. */
export function childrenOf(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children.filter((child): child is XmlElement => {
    return typeof child !== 'string' && (names.length === 0 || names.includes(localName(child)));
  });
}

/** All the text inside an element. */
export function textOf(node: XmlElement | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
