// FormatJS's parser has no room for extensions and no bound on its recursion, so the grammar is
// ours. A property test holds it to FormatJS's, message by message.
import { limits } from '../../limits.ts';
import { PIPE, TYPE, type Branch, type MessageElement, type TagElement } from '../ast.ts';
import { readAttributes, readFormatters } from './extensions.ts';
import { readDateFormat, readNumberFormat } from './format.ts';
import { readLiteral, startsTag, type Place } from './literal.ts';
import { Fault, type Scanner } from './scanner.ts';

/** The characters of a custom element's name in HTML, and capitals. */
export const tagNamePattern =
  /[A-Za-z][\u200c-\u200d\w.\-\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]*/uy;

const integer = /[+-]?\d+/y;

/** Reads up to the end, or to the `}` or `</` that ends the enclosing branch or tag. */
export function readElements(scanner: Scanner, place: Place): MessageElement[] {
  const elements: MessageElement[] = [];
  for (;;) {
    const start = scanner.position;
    const character = scanner.peek();
    if (!character || (character === '}' && place.depth > 0)) return elements;

    let element: MessageElement;
    if (character === '{') {
      element = readArgument(scanner, place);
    } else if (character === '#' && place.inPlural) {
      scanner.position++;
      element = { type: TYPE.pound };
    } else if (character !== '<' || !scanner.options.tags || !startsTag(scanner.peek(1))) {
      element = { type: TYPE.literal, value: readLiteral(scanner, place) };
    } else if (scanner.peek(1) !== '/') {
      element = readTag(scanner, place);
    } else if (place.inTag) {
      return elements;
    } else {
      const name = readClosingTag(scanner);
      throw scanner.fault('unopened-tag', start, name);
    }
    elements.push(scanner.located(start, element));
  }
}

function readNested(scanner: Scanner, start: number, inner: Place): MessageElement[] {
  if (inner.depth > limits.messageNesting) throw scanner.fault('nested-too-deeply', start);
  return readElements(scanner, inner);
}

function readClosingTag(scanner: Scanner): string {
  const start = scanner.position;
  scanner.skip('</');
  const name = scanner.read(tagNamePattern);
  scanner.skipSpace();
  if (!name || !scanner.skip('>')) throw scanner.fault('invalid-tag', start);
  return name;
}

function readTag(scanner: Scanner, place: Place): MessageElement {
  const start = scanner.position++;
  const name = scanner.read(tagNamePattern);
  const afterName = scanner.position;
  scanner.skipSpace();
  const attributes = scanner.position > afterName ? readAttributes(scanner) : [];
  const tag: TagElement = { type: TYPE.tag, value: name, children: [] };
  if (attributes.length > 0) tag.attributes = attributes;

  if (scanner.skip('/>')) return tag.attributes ? tag : { type: TYPE.literal, value: `<${name}/>` };
  if (!scanner.skip('>')) throw scanner.fault('invalid-tag', start);

  const opening = { start, end: scanner.position };
  tag.children = readNested(scanner, start, { ...place, depth: place.depth + 1, inTag: true });

  const closing = scanner.position;
  if (scanner.peek() === '}' && place.depth === 0 && scanner.text.includes(`</${name}`, closing)) {
    throw scanner.fault('brace-in-tag', closing, name);
  }
  if (scanner.peek() !== '<') throw new Fault('unclosed-tag', opening, name);
  if (readClosingTag(scanner) !== name) throw scanner.fault('mismatched-tag', closing, name);
  return tag;
}

function readArgument(scanner: Scanner, place: Place): MessageElement {
  const start = scanner.position++;
  scanner.skipSpace();
  if (scanner.skip('}')) throw scanner.fault('empty-argument', start);
  const value = scanner.readName();
  const opening = { start, end: scanner.position };
  scanner.skipSpace();

  let element: MessageElement = { type: TYPE.argument, value };
  if (value && scanner.skip(',')) {
    element = readTypedArgument(scanner, place, value);
  } else if (value && scanner.peek() === '|' && scanner.peek(1) !== '|') {
    if (!scanner.options.extensions)
      throw scanner.fault('extensions-off', scanner.position, 'pipe');
    element = { type: PIPE, value, formatters: readFormatters(scanner) };
  } else if (scanner.peek() && scanner.peek() !== '}') {
    throw new Fault('malformed-argument', opening, value);
  }
  if (!scanner.skip('}')) throw new Fault('unclosed-brace', opening);
  return element;
}

function readTypedArgument(scanner: Scanner, place: Place, value: string): MessageElement {
  const comma = scanner.position - 1;
  scanner.skipSpace();
  const start = scanner.position;
  const type = scanner.readName();
  const typeAt = { start, end: scanner.position };
  if (!type) throw scanner.fault('missing-argument-type', comma, value);
  if (!argumentTypes.includes(type)) throw new Fault('unknown-argument-type', typeAt, type);

  scanner.skipSpace();
  const next = scanner.peek();
  if (next && next !== ',' && next !== '}') throw new Fault('missing-comma', typeAt, type);

  if (type === 'number') return { type: TYPE.number, value, style: readNumberFormat(scanner) };
  if (type === 'date') return { type: TYPE.date, value, style: readDateFormat(scanner) };
  if (type === 'time') return { type: TYPE.time, value, style: readDateFormat(scanner) };

  if (!scanner.skip(',')) throw new Fault('missing-branches', typeAt, type);
  scanner.skipSpace();
  const inPlural = type !== 'select';
  const offset = inPlural ? readOffset(scanner) : 0;
  const options = readBranches(scanner, { depth: place.depth + 1, inPlural, inTag: false }, type);
  if (!inPlural) return { type: TYPE.select, value, options };
  const pluralType = type === 'plural' ? 'cardinal' : 'ordinal';
  return { type: TYPE.plural, value, options, offset, pluralType };
}

export const argumentTypes = ['number', 'date', 'time', 'plural', 'select', 'selectordinal'];

function readInteger(scanner: Scanner): number | undefined {
  const digits = scanner.read(integer);
  return digits && Number.isSafeInteger(Number(digits)) ? Number(digits) : undefined;
}

function readOffset(scanner: Scanner): number {
  const start = scanner.position;
  if (scanner.readName() !== 'offset') {
    scanner.position = start;
    return 0;
  }
  const hasColon = scanner.skip(':');
  scanner.skipSpace();
  const offset = hasColon ? readInteger(scanner) : undefined;
  if (offset === undefined) throw scanner.fault('invalid-offset', start);
  scanner.skipSpace();
  return offset;
}

function readSelector(scanner: Scanner, inPlural: boolean): string {
  const start = scanner.position;
  if (!inPlural || !scanner.skip('=')) return scanner.readName();
  if (readInteger(scanner) === undefined || scanner.peek() === '.') {
    scanner.read(/ *[^\s{}]*/y);
    throw scanner.fault('invalid-selector', start);
  }
  return scanner.text.slice(start, scanner.position);
}

function readBranches(scanner: Scanner, inner: Place, type: string): Record<string, Branch> {
  const branches = new Map<string, Branch>();
  let selectorAt = { start: scanner.position, end: scanner.position };

  while (scanner.peek() && scanner.peek() !== '}') {
    const start = scanner.position;
    const selector = readSelector(scanner, inner.inPlural);
    if (!selector) throw scanner.fault('text-between-branches', start, type);
    selectorAt = { start, end: scanner.position };
    if (branches.has(selector)) throw new Fault('duplicate-branch', selectorAt, selector);

    scanner.skipSpace();
    if (!scanner.skip('{')) throw new Fault('missing-branch-text', selectorAt, selector);
    const opening = { start, end: scanner.position };
    const value = readNested(scanner, start, inner);
    if (!scanner.skip('}')) throw new Fault('unclosed-brace', opening);
    branches.set(selector, scanner.located<Branch>(start, { value }));
    scanner.skipSpace();
  }

  if (branches.size === 0) throw new Fault('missing-branches', selectorAt, type);
  if (scanner.peek() && !branches.has('other')) throw new Fault('missing-other', selectorAt, type);
  return Object.fromEntries(branches);
}
