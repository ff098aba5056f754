import { closest, distance } from 'fastest-levenshtein';
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import type { z } from 'zod';
import { decodeText } from '../../../core/formats/encoding.ts';
import { FileError, placeFinder, quoted } from '../../../core/formats/problems.ts';
import { limits } from '../../../core/limits.ts';
import { ConfigFields, fieldNames } from './schema.ts';

type FieldPath = (string | number)[];
type Fail = (offset: number, message: string) => FileError;

const TYPE_NAMES: Record<string, string> = {
  string: 'a text in quotes',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
  boolean: 'true or false',
};

/** Reads JSON with comments and trailing commas. A `FileError` names the field and its place. */
export function parseConfig(bytes: Uint8Array, file: string): z.infer<typeof ConfigFields> {
  const text = decode(bytes, file);
  const fail: Fail = (offset, message) =>
    new FileError('invalid-config', message, { file, ...placeFinder(text)(offset) });

  refuseBadStructure(text, fail);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors[0]) {
    const cause = errors[0] && printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw fail(errors[0]?.offset ?? 0, `This is not valid JSON: ${cause?.toLowerCase()}.`);
  }

  const parsed = ConfigFields.safeParse(getNodeValue(tree));
  if (parsed.success) return parsed.data;
  // A misspelled field explains the missing one, so it comes first.
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  throw explain(issue, tree, fail);
}

function decode(bytes: Uint8Array, file: string): string {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError('invalid-config', error.problem.message, { ...error.problem, file });
  }
}

/** What the parser would take in silence, or overflow its stack on. */
function refuseBadStructure(text: string, fail: Fail): void {
  const openNames: Set<string>[] = [];
  const open = (offset: number) => {
    if (openNames.push(new Set()) > limits.fileNesting) {
      throw fail(offset, 'The config is nested too deeply.');
    }
  };
  const close = () => void openNames.pop();
  visit(text, {
    onObjectBegin: open,
    onArrayBegin: open,
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty(name, offset) {
      const names = openNames.at(-1)!;
      if (names.has(name)) throw fail(offset, `The field ${quoted(name)} is given twice.`);
      names.add(name);
    },
  });
}

function explain(issue: z.core.$ZodIssue, tree: Node, fail: Fail): FileError {
  const path = issue.path as FieldPath;
  if (issue.code === 'unrecognized_keys') {
    const name = issue.keys[0]!;
    const offset = findNodeAtLocation(tree, [...path, name])?.parent?.offset ?? 0;
    return fail(offset, `${fieldName([...path, name])} is no field of the config.${advise(name)}`);
  }
  const node = findNodeAtLocation(tree, path);
  if (!node) {
    const parent = findNodeAtLocation(tree, path.slice(0, -1));
    return fail(parent?.offset ?? 0, `${fieldName(path)} is missing.`);
  }
  const rule =
    issue.code === 'invalid_type'
      ? `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`
      : issue.message;
  return fail(node.offset, `${fieldName(path)} ${rule}.`);
}

function advise(unknownName: string): string {
  if (unknownName === 'token') return ' Set LOCALOOM_TOKEN, so that it is never committed.';
  const likely = closest(unknownName, fieldNames);
  const isTypo = likely !== unknownName && distance(likely, unknownName) <= 3;
  return isTypo ? ` Did you mean "${likely}"?` : '';
}

/** `"files[0].path"` */
function fieldName(path: FieldPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return path.length === 0 ? 'The config' : quoted(steps.join('').slice(1));
}
