import { Composer, type CST, Lexer, type ParsedNode, Parser, type YAMLError } from 'yaml';
import { limits } from '../../limits.ts';
import { FileError, type Place, tooDeep, tooManyValues } from '../problems.ts';

type PlaceOf = (offset: number) => Place;

/** The file's one document, with its scalars as text and its aliases unresolved. */
export function parseDocument(
  text: string,
  placeOf: PlaceOf,
): { contents?: ParsedNode; hasComments: boolean } {
  const { tokens, hasComments } = tokenize(text.replace(/\r(?!\n)/g, '\n'), placeOf);
  // The check for unique keys takes quadratic time, and readers report duplicates themselves.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const documents = [...composer.compose(tokens, true, text.length)];
  const error = documents.flatMap(({ errors }) => errors.slice(0, 1))[0];
  if (error) throw syntaxError(text, error, placeOf);

  const [first, second] = documents
    .map(({ contents }) => contents)
    .filter((node) => node && node.range[0] < node.range[1]);
  if (second) {
    const message = 'A second document starts here. Give each its own file.';
    throw new FileError('invalid-yaml', message, placeOf(second.range[0]));
  }
  return { contents: first ?? undefined, hasComments };
}

/** Stops at the limit of nesting, before the composer's recursion could overflow. */
function tokenize(text: string, placeOf: PlaceOf): { tokens: CST.Token[]; hasComments: boolean } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let hasComments = false;
  let lexemes = 0;
  for (const lexeme of new Lexer().lex(text)) {
    hasComments ||= lexeme.startsWith('#');
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > limits.fileNesting + 2) throw tooDeep(placeOf(parser.offset));
    if (++lexemes > limits.importValues * 4) throw tooManyValues(placeOf(parser.offset));
  }
  for (const token of parser.end()) tokens.push(token);
  return { tokens, hasComments };
}

function syntaxError(text: string, { message, pos }: YAMLError, placeOf: PlaceOf): FileError {
  const conflict = /^<{7} /m.exec(text);
  if (conflict) {
    return new FileError(
      'invalid-yaml',
      'The file has an unresolved merge conflict.',
      placeOf(conflict.index),
    );
  }
  const hint = hintAt(text, pos);
  return new FileError(
    'invalid-yaml',
    `This is not valid YAML. ${message.slice(0, 200)}.${hint}`,
    placeOf(pos[0]),
  );
}

function hintAt(text: string, [start, end]: YAMLError['pos']): string {
  const line = text.slice(text.lastIndexOf('\n', start) + 1).split('\n', 1)[0]!;
  if (/^ *\u00a0|:\u00a0/.test(line)) return ' The line has a no-break space in place of a space.';
  if (line.startsWith('```')) return ' Remove the Markdown fence around it.';
  return text.slice(end).trim() === '' ? ' The file may be cut off.' : '';
}
