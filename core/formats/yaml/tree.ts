import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  type ParsedNode,
  type Scalar as ParsedScalar,
} from 'yaml';
import { limits } from '../../limits.ts';
import type { Container, Member, Scalar } from '../json/tree.ts';
import { FileError, type Place, placeFinder, quoted, tooDeep, tooManyValues } from '../problems.ts';
import { parseDocument } from './document.ts';

export interface YamlScalar extends Scalar {
  style?: ParsedScalar.Type;
  inFlow: boolean;
}

export interface YamlContainer extends Container {
  members: YamlMember[];
  /** Written with brackets. */
  flow: boolean;
  /** Where its `<<: *name` lines stand. */
  merges: { start: number; end: number }[];
}

export type YamlValue = YamlScalar | YamlContainer;

export interface YamlMember extends Member {
  value: YamlValue;
  end: number;
  /** Its value is a copy: of what its alias names, or of a member that `<<` brings in. */
  copy?: 'alias' | 'merge';
}

/** The same tree as a JSON file has, with every alias written out. */
export interface YamlTree {
  text: string;
  root: YamlContainer;
  hasComments: boolean;
  /** Where the values start that aliases name. */
  anchorsInUse: Set<number>;
}

interface Builder {
  text: string;
  placeOf(offset: number): Place;
  anchors: Map<string, YamlValue>;
  anchorsInUse: Set<number>;
  values: number;
  /** How many more characters aliases may add. */
  allowance: number;
}

const aliasAllowance = { base: 1024 * 1024, factor: 10, perValue: 16 };

export function parseYaml(text: string): YamlTree {
  const placeOf = placeFinder(text);
  const { contents, hasComments } = parseDocument(text, placeOf);
  const anchorsInUse = new Set<number>();
  const allowance = aliasAllowance.base + aliasAllowance.factor * text.length;
  const builder: Builder = {
    text,
    placeOf,
    anchors: new Map(),
    anchorsInUse,
    values: 0,
    allowance,
  };
  const root = contents
    ? build(builder, contents, 1, false)
    : emptyMapping(text.length, placeOf(text.length));
  if (root.type !== 'object') {
    const message = 'A mapping of keys to messages is expected.';
    throw new FileError('not-messages', message, { line: root.line, column: root.column });
  }
  return { text, root, hasComments, anchorsInUse };
}

export function emptyMapping(offset: number, { line, column }: Place): YamlContainer {
  return {
    type: 'object',
    start: offset,
    end: offset,
    line,
    column,
    members: [],
    flow: true,
    merges: [],
  };
}

function build(builder: Builder, node: ParsedNode, depth: number, inFlow: boolean): YamlValue {
  const [start, end] = node.range;
  const place = builder.placeOf(start);
  if (++builder.values > limits.importValues) throw tooManyValues(place);
  if (isAlias(node)) {
    const target = builder.anchors.get(node.source);
    if (!target) {
      throw new FileError(
        'invalid-yaml',
        `No finished anchor is named ${quoted(node.source)}.`,
        place,
      );
    }
    builder.anchorsInUse.add(target.start);
    return copyOf(builder, target, depth, place);
  }
  let value: YamlValue;
  if (isScalar(node)) {
    const span = spanOfScalar(builder.text, start, end);
    value = {
      type: 'scalar',
      value: valueOf(node),
      ...span,
      ...place,
      style: node.type,
      inFlow,
    };
  } else {
    if (depth > limits.fileNesting) throw tooDeep(place);
    const type = isMap(node) ? 'object' : 'array';
    value = { type, start, end, ...place, members: [], flow: node.flow ?? false, merges: [] };
    for (const item of node.items) addMember(builder, value, item, depth);
    if (value.merges.length > 0) dropOverridden(value);
  }
  if (node.anchor) builder.anchors.set(node.anchor, value);
  return value;
}

/** Without a block's last line break. A missing value stands right after its colon. */
function spanOfScalar(text: string, start: number, end: number): { start: number; end: number } {
  let offset = end;
  if (start === end) {
    while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
    return { start: offset, end: offset };
  }
  if (text[offset - 1] === '\n') offset--;
  if (text[offset - 1] === '\r') offset--;
  return { start, end: offset };
}

/** Everything is text, also `1.10` and `no`, but for nothing, the two booleans and Ruby's symbols. */
function valueOf({ type, value, tag }: ParsedScalar): Scalar['value'] {
  const text = String(value ?? '');
  if (type !== 'PLAIN' || tag) return text;
  if (/^(?:~|null|Null|NULL|:[a-z_][\w.]*|)$/.test(text)) return null;
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

function addMember(builder: Builder, parent: YamlContainer, item: unknown, depth: number): void {
  const pair = isPair<ParsedNode, ParsedNode | null>(item) ? item : undefined;
  const keyNode = pair?.key;
  // YAML takes the message `{name}` for a mapping with a key and no value.
  if (pair && (!isScalar(keyNode) || (parent.flow && !pair.value))) {
    const place = builder.placeOf(keyNode?.range[0] ?? parent.start);
    throw new FileError(
      'invalid-yaml',
      'A key of text with a value is expected. Put a text that starts with { in quotes.',
      place,
    );
  }
  const node = pair ? pair.value : (item as ParsedNode);
  const keyEnd = keyNode?.range[1] ?? 0;
  const value: YamlValue = node
    ? build(builder, node, depth + 1, parent.flow)
    : {
        type: 'scalar',
        value: null,
        start: keyEnd,
        end: keyEnd,
        ...builder.placeOf(keyEnd),
        inFlow: true,
      };
  const start = keyNode?.range[0] ?? node!.range[0];
  const end = isAlias(node) ? node.range[1] : value.end;
  if (!parent.flow) parent.end = end;

  const key = isScalar(keyNode) ? String(keyNode.value ?? '') : `${parent.members.length}`;
  if (key === '<<' && value.type !== 'scalar') {
    parent.merges.push({ start, end });
    const sources = value.type === 'array' ? value.members.map((one) => one.value) : [value];
    for (const source of sources) {
      for (const member of source.type === 'scalar' ? [] : source.members) {
        attach(parent, { ...member, copy: 'merge' });
      }
    }
  } else {
    attach(parent, { key, start, end, value, parent, copy: isAlias(node) ? 'alias' : undefined });
  }
}

function attach(parent: YamlContainer, member: YamlMember): void {
  member.parent = parent;
  if (member.value.type !== 'scalar') member.value.owner = member;
  parent.members.push(member);
}

/** A mapping's own keys win over those that it merges, and of these the first wins. */
function dropOverridden(mapping: YamlContainer): void {
  const keys = new Set(
    mapping.members.filter(({ copy }) => copy !== 'merge').map(({ key }) => key),
  );
  mapping.members = mapping.members.filter(({ key, copy }) => {
    return copy !== 'merge' || (!keys.has(key) && keys.add(key));
  });
}

function copyOf(builder: Builder, value: YamlValue, depth: number, place: Place): YamlValue {
  builder.allowance -=
    aliasAllowance.perValue + (value.type === 'scalar' ? value.end - value.start : 0);
  if (++builder.values > limits.importValues) throw tooManyValues(place);
  if (builder.allowance < 0) {
    const limit = `the limit of 1 MB and ${aliasAllowance.factor} times the file's size`;
    throw new FileError('file-too-large', `What the aliases stand for exceeds ${limit}.`, place);
  }
  if (value.type === 'scalar') return { ...value, ...place };
  if (depth > limits.fileNesting) throw tooDeep(place);
  const copy: YamlContainer = { ...value, ...place, members: [] };
  for (const member of value.members) {
    attach(copy, { ...member, value: copyOf(builder, member.value, depth + 1, place) });
  }
  return copy;
}
