import { printParseErrorCode, visit } from 'jsonc-parser';
import { limits } from '../../limits.ts';
import { FileError, type Place, placeFinder, quoted, tooDeep, tooManyValues } from '../problems.ts';

interface Span {
  start: number;
  end: number;
}

export interface Scalar extends Span, Place {
  type: 'scalar';
  value: string | number | boolean | null;
}

export interface Container extends Span, Place {
  type: 'object' | 'array';
  /** In file order, with any duplicates. */
  members: Member[];
  /** The member whose value this is. The root has none. */
  owner?: Member;
}

/** A property of an object, or an item of an array with its index as the key. */
export interface Member {
  key: string;
  start: number;
  value: Scalar | Container;
  /** The offset of the comma after it. */
  comma?: number;
  parent: Container;
}

export interface JsonTree {
  text: string;
  root: Container;
  hasComments: boolean;
}

const causes: Record<string, string> = {
  PropertyNameExpected: 'A key in double quotes is expected',
  ValueExpected: 'A value is expected',
  ColonExpected: 'A colon is expected',
  CommaExpected: 'A comma is expected',
  CloseBraceExpected: 'A closing } is expected',
  CloseBracketExpected: 'A closing ] is expected',
  EndOfFileExpected: 'The end of the file is expected',
  UnexpectedEndOfComment: 'A comment is not closed',
  UnexpectedEndOfString: 'A string is not closed on its line (a line break is written as \\n)',
  InvalidUnicode: 'A \\u escape needs four hexadecimal digits',
  InvalidEscapeCharacter: 'A string has an unknown escape (a backslash is written as \\\\)',
  InvalidCharacter: 'A string holds a control character (a tab is written as \\t)',
};

/** Parses JSON, also with comments and trailing commas, and keeps where everything stands. */
export function parseJson(text: string): JsonTree {
  let root: Scalar | Container | undefined;
  let hasComments = false;
  let values = 0;
  let property = { key: '', start: 0 };
  const open: Container[] = [];

  function attach(value: Scalar | Container): void {
    if (++values > limits.importValues) throw tooManyValues(value);
    const parent = open.at(-1);
    if (!parent) {
      root = value;
      return;
    }
    const { key, start } =
      parent.type === 'object' ? property : { key: `${parent.members.length}`, start: value.start };
    const member: Member = { key, start, value, comma: undefined, parent };
    parent.members.push(member);
    if (value.type !== 'scalar') value.owner = member;
  }

  function begin(type: Container['type'], start: number, line: number, character: number): void {
    const place = { line: line + 1, column: character + 1 };
    if (open.length === limits.fileNesting) throw tooDeep(place);
    const container: Container = { type, start, end: start, members: [], ...place };
    attach(container);
    open.push(container);
  }

  function close(offset: number): void {
    open.pop()!.end = offset + 1;
  }

  visit(
    text,
    {
      onObjectBegin: (start, _length, line, character) => begin('object', start, line, character),
      onArrayBegin: (start, _length, line, character) => begin('array', start, line, character),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(key, start) {
        property = { key, start };
      },
      onLiteralValue(value, start, length, line, character) {
        const end = start + length;
        attach({ type: 'scalar', value, start, end, line: line + 1, column: character + 1 });
      },
      onSeparator(separator, offset) {
        const member = separator === ',' ? open.at(-1)?.members.at(-1) : undefined;
        if (member) member.comma = offset;
      },
      onComment() {
        hasComments = true;
      },
      onError(code, offset, length) {
        throw syntaxError(text, printParseErrorCode(code), offset, length);
      },
    },
    { allowTrailingComma: true },
  );

  if (!root || root.type === 'scalar') {
    const message = 'The file holds a single value. An object of messages is expected.';
    throw new FileError('not-messages', message, { line: root?.line, column: root?.column });
  }
  return { text, root, hasComments };
}

function syntaxError(text: string, code: string, offset: number, length: number): FileError {
  const place = placeFinder(text)(offset);
  const refuse = (message: string) => new FileError('invalid-json', message, place);
  if (text.trim() === '') return refuse('The file is empty. Without messages, it should hold {}.');

  const found = text.slice(offset, offset + length);
  if (/^(<{7}|={7}|>{7})/.test(found)) return refuse('The file has an unresolved merge conflict.');
  const unfinished = found === '' || code.startsWith('UnexpectedEnd');
  if (unfinished && text.slice(offset + length).trim() === '') {
    return refuse('The JSON ends too early. The file may be cut off.');
  }
  const cause = causes[code] ?? 'Keys and texts need straight double quotes';
  return refuse(`This is not valid JSON at ${quoted(found)}. ${cause}.`);
}
