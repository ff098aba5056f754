import { limits } from '../../limits.ts';
import { FileError, type Place, quoted, tooManyValues } from '../problems.ts';

interface Span {
  start: number;
  end: number;
}

/** A keyword with its strings, which may run over several lines. */
export interface Field extends Span, Place {
  value: string;
}

export interface Comment extends Span {
  /** The character after `#`: `.` extracted, `:` reference, `,` flags, `|` previous, or a space. */
  kind: string;
  text: string;
}

export interface Unit extends Span {
  comments: Comment[];
  flags: string[];
  context?: Field;
  id: Field;
  plural?: Field;
  /** `msgstr`, or each `msgstr[n]`. */
  forms: Field[];
  obsolete: boolean;
}

const controls: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};
const keywordPattern = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\s*\[\s*(\d+)\s*\])?\s*(?="|$)/;

/** gettext-parser keeps no positions and merges duplicates, so this reader is ours. */
export function parseUnits(text: string): Unit[] {
  const units: Unit[] = [];
  let unit: Omit<Unit, 'id'> & { id?: Field } = newUnit();
  let field: Field | undefined;
  let place: Place = { line: 0, column: 1 };
  let offset = 0;

  function refuse(message: string): FileError {
    const isLast = text.slice(offset).trim() === '';
    return new FileError(
      'invalid-po',
      isLast ? `${message} The file may be cut off.` : message,
      place,
    );
  }

  function finishUnit(): void {
    if (unit.forms.length === 0) return;
    if (units.length === limits.importValues) throw tooManyValues(place);
    units.push(unit as Unit);
    unit = newUnit();
    field = undefined;
  }

  function beginField(keyword: string, index: string | undefined, begun: Field): void {
    if (keyword === 'msgctxt' || keyword === 'msgid') {
      finishUnit();
      if (unit.id || (unit.context && keyword === 'msgctxt'))
        throw refuse('The entry before this line has no msgstr.');
      unit[keyword === 'msgid' ? 'id' : 'context'] = begun;
    } else if (!unit.id) {
      throw refuse(`A msgid must come before ${keyword}.`);
    } else if (keyword === 'msgid_plural') {
      if (unit.plural || unit.forms.length > 0)
        throw refuse('A msgid_plural must follow its msgid.');
      unit.plural = begun;
    } else {
      const expected = unit.plural
        ? `msgstr[${unit.forms.length}]`
        : unit.forms.length
          ? 'msgid'
          : 'msgstr';
      if (expected !== (index ? `msgstr[${index}]` : 'msgstr'))
        throw refuse(`${expected} is expected here.`);
      unit.forms.push(begun);
    }
    field = begun;
  }

  function readLine(whole: string, start: number): void {
    const end = start + whole.length;
    const uncommented = whole.trim().replace(/^#~\s*(?=msg|")/, '');
    const obsolete = uncommented !== whole.trim();
    if (uncommented === '') return;
    if (uncommented.startsWith('#')) {
      finishUnit();
      const kind = /^#~?([.:,|])/.exec(uncommented)?.[1] ?? ' ';
      const comment = { kind, text: uncommented.slice(kind === ' ' ? 1 : 2).trim(), start, end };
      unit.comments.push(comment);
      if (kind === ',') for (const flag of comment.text.split(',')) unit.flags.push(flag.trim());
    } else {
      if (/^(<{7}|={7}|>{7})/.test(uncommented))
        throw refuse('The file has an unresolved merge conflict.');
      const keyword = keywordPattern.exec(uncommented);
      if (keyword)
        beginField(keyword[1]!, keyword[2], {
          value: '',
          start,
          end,
          line: place.line,
          column: whole.indexOf('"') + 1 || 1,
        });
      if (!field || !(keyword || uncommented.startsWith('"'))) {
        throw refuse(
          `This is not valid PO at ${quoted(uncommented)}. A keyword such as msgid, or a string, is expected.`,
        );
      }
      field.value += readStrings(uncommented.slice(keyword?.[0].length), refuse);
      field.end = end;
      unit.obsolete = obsolete;
    }
    if (unit.start === -1) unit.start = start;
    unit.end = end;
  }

  for (const { 0: line, 1: whole, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    place = { line: place.line + 1, column: 1 };
    offset = index + line.length;
    readLine(whole!, index);
  }
  finishUnit();
  const unfinished = unit.id ?? unit.context;
  place = { line: unfinished?.line ?? place.line, column: 1 };
  if (unfinished && !unit.obsolete) throw refuse('The last entry has no msgstr.');
  return units;
}

function newUnit(): Omit<Unit, 'id'> {
  return { comments: [], flags: [], forms: [], obsolete: false, start: -1, end: -1 };
}

function readStrings(line: string, refuse: (message: string) => FileError): string {
  let value = '';
  let isOpen = false;
  for (const [token] of line.matchAll(
    /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2}){1,4096}|\\.?|"|[^"\\]+/gs,
  )) {
    if (token === '"') isOpen = !isOpen;
    else if (isOpen) value += token[0] === '\\' ? unescape(token) : token;
    else if (token.trimStart().startsWith('#')) break;
    else if (token.trim())
      throw refuse('Text stands outside the quotes. A quote in a string is written as \\".');
  }
  if (isOpen) throw refuse('A string is not closed on its line.');
  return value;
}

function unescape(escape: string): string {
  const letter = escape.slice(1);
  if (!/^([0-7]|x.)/.test(letter))
    return controls[letter] ?? (/["'?\\]/.test(letter) ? letter : escape);
  // Numbers stand for bytes.
  const bytes = letter
    .split('\\')
    .map((digits) => (digits[0] === 'x' ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)));
  const utf8 = new TextDecoder().decode(Uint8Array.from(bytes));
  return utf8.includes('\uFFFD') ? String.fromCharCode(...bytes) : utf8;
}

const escapes = new Map(
  Object.entries(controls).map(([letter, control]) => [control, `\\${letter}`]),
);

/** A field's lines, broken after line breaks and, past `width`, after spaces. */
export function fieldLines(keyword: string, value: string, width: number): string[] {
  const escape = (text: string) =>
    text.replace(
      /["\\\p{Cc}]/gu,
      (one) => escapes.get(one) ?? (/["\\]/.test(one) ? `\\${one}` : one),
    );
  const lines: string[] = [];
  for (const paragraph of value.split(/(?<=\n)/)) {
    lines.push('');
    for (const word of escape(paragraph).split(/(?<= )/)) {
      if (lines.at(-1) && lines.at(-1)!.length + word.length + 2 > width) lines.push('');
      lines[lines.length - 1] += word;
    }
  }
  const single = `${keyword} "${lines[0]}"`;
  return lines.length === 1 && single.length <= width
    ? [single]
    : [`${keyword} ""`, ...lines.map((line) => `"${line}"`)];
}
