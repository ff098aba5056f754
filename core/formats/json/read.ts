import type { ReadEntry, ReadResult } from '../format.ts';
import { type FileProblem, type Place, quoted } from '../problems.ts';
import { outlineOf, type Slot } from './outline.ts';
import { readFlatEntries } from './read-flat.ts';
import { type Container, type JsonTree, type Member, parseJson } from './tree.ts';

export function readJson(content: string): ReadResult {
  const entries = readFlatEntries(content);
  const read = entries ? { sections: [{ entries }], problems: [] } : readTree(parseJson(content));
  return { ...read, locate: locatorFor(content) };
}

/** The strings of a JSON or YAML file, each under its path. */
export function readTree(tree: JsonTree): ReadResult {
  const entries: ReadEntry[] = [];
  const problems = [...repeatedGroups(tree.root)];
  for (const slot of outlineOf(tree).slots) {
    const { name, text, description, value } = slot;
    if (text !== undefined) {
      entries.push({ name, text, description, line: value.line, column: value.column });
    } else if (value.type === 'scalar' && ['number', 'boolean'].includes(typeof value.value)) {
      problems.push(notMessage(slot));
    }
  }
  return { sections: [{ entries }], problems };
}

function notMessage({ name, value: { line, column } }: Slot): FileProblem {
  const message = `${quoted(name)} is not a string, so it stays in the file but makes no key.`;
  return { code: 'not-a-message', severity: 'warning', message, key: name, line, column };
}

/** Of two objects under one key, an app's JSON parser drops the first. Their names do not clash. */
function* repeatedGroups(container: Container): Generator<FileProblem> {
  const isString = ({ value }: Member) =>
    value.type === 'scalar' && typeof value.value === 'string';
  if (container.members.every(isString)) return;

  const firsts = new Map<string, Member>();
  for (const member of container.members) {
    const { key, value } = member;
    const first = firsts.get(key);
    if (!first) {
      firsts.set(key, member);
    } else if (!isString(first) || !isString(member)) {
      const message = `The duplicate key ${quoted(key)} is also on line ${first.value.line}. Both are read, but other programs see only the last: merge them.`;
      const { line, column } = value;
      yield { code: 'duplicate-key', severity: 'warning', message, key, line, column };
    }
    if (value.type !== 'scalar') yield* repeatedGroups(value);
  }
}

/** A string stays on its line, so only its escapes stand between an offset and a column. */
function locatorFor(content: string): (entry: ReadEntry, offset: number) => Place {
  let lines: string[] | undefined;
  return (entry, offset) => {
    lines ??= content.split(/\r\n?|\n/);
    const line = lines[entry.line - 1] ?? '';
    let index = entry.column;
    for (let passed = 0; passed < offset; passed++) {
      if (line[index] !== '\\') index += 1;
      else index += line[index + 1] === 'u' ? 6 : 2;
    }
    return { line: entry.line, column: index + 1 };
  };
}
