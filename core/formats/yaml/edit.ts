import { type Edits, insertionsIn, keptMembers, membersOf, type NewMember } from '../json/plan.ts';
import type { Branch } from '../json/additions.ts';
import { applySplices, indentAt, type Splice } from '../splice.ts';
import { printScalar, reprintScalar } from './scalars.ts';
import type { YamlContainer, YamlMember, YamlTree, YamlValue } from './tree.ts';

export interface YamlStyle {
  indent: string;
  lineEnd: string;
}

interface Editor extends Edits, YamlStyle {
  text: string;
  /** Writes every alias out, because an anchor goes. */
  expandsAliases: boolean;
  splices: Splice[];
  losesComments: boolean;
}

/**
 * Applies the edits to the text. A block mapping changes line by line. A list, a mapping in
 * brackets or an alias that changes in more than its texts is printed anew as a block.
 */
export function applyEdits(
  tree: YamlTree,
  edits: Edits,
  style: YamlStyle,
): { content: string; losesComments: boolean } {
  const attempt = (expandsAliases: boolean): Editor => {
    const editor: Editor = {
      ...edits,
      ...style,
      text: tree.text,
      expandsAliases,
      splices: [],
      losesComments: false,
    };
    editRoot(editor, tree.root);
    return editor;
  };
  let editor = attempt(false);
  if (coversAny(editor.splices, [...tree.anchorsInUse])) editor = attempt(true);
  return { content: applySplices(tree.text, editor.splices), losesComments: editor.losesComments };
}

/** An anchor stands before its value, so a splice that starts at the value leaves it. */
function coversAny(splices: Splice[], offsets: number[]): boolean {
  const sorted = splices.toSorted((a, b) => a.end - b.end);
  let index = 0;
  return offsets
    .sort((a, b) => a - b)
    .some((offset) => {
      while (index < sorted.length && sorted[index]!.end <= offset) index++;
      return index < sorted.length && sorted[index]!.start < offset;
    });
}

function editRoot(editor: Editor, root: YamlContainer): void {
  if (!needsReprint(editor, root)) return editValue(editor, root);
  const { text, lineEnd } = editor;
  const block = linesOf(membersOf(editedBranch(editor, root)), '', editor).join(lineEnd) || '{}';
  const before = indentAt(text, root.start) === '' ? '' : lineEnd;
  replace(editor, root, before + block + (root.start === root.end ? lineEnd : ''));
}

function replace(
  editor: Editor,
  { start, end }: { start: number; end: number },
  text: string,
): void {
  editor.losesComments ||= /\s# /.test(editor.text.slice(start, end));
  editor.splices.push({ start, end, text });
}

function editValue(editor: Editor, value: YamlValue): void {
  if (value.type === 'scalar') {
    const replacement = editor.replaced.get(value);
    if (replacement === undefined) return;
    const text = reprintScalar(value, replacement, editor.text, editor.lineEnd);
    editor.splices.push({ start: value.start, end: value.end, text });
  } else if (isBlockMapping(editor, value)) {
    editBlockMapping(editor, value);
  } else {
    for (const member of value.members) {
      if (!member.copy) editValue(editor, member.value);
    }
  }
}

function editBlockMapping(editor: Editor, mapping: YamlContainer): void {
  const { text, lineEnd, splices, removed, expandsAliases } = editor;
  const indent = indentAt(text, mapping.start)!;
  const insertions = insertionsIn(editor, mapping, keptMembers(editor, mapping));
  const insert = (offset: number, members: NewMember[] = []) => {
    if (members.length === 0) return;
    const lines = linesOf(members, indent, editor).join(lineEnd);
    const endsOpen = offset === text.length && !/[\r\n]/.test(text.at(-1)!);
    splices.push({
      start: offset,
      end: offset,
      text: endsOpen ? lineEnd + lines : lines + lineEnd,
    });
  };
  const remove = ({ start, end }: { start: number; end: number }) =>
    splices.push({ start: start - indent.length, end: nextLine(text, end), text: '' });

  insert(mapping.start - indent.length, insertions.get(undefined));
  const overrides: NewMember[] = [];
  for (const member of mapping.members) {
    const following = insertions.get(member) ?? [];
    if (member.copy === 'merge') {
      const isNeeded = expandsAliases ? !removed.has(member) : isTouched(editor, member);
      if (isNeeded) overrides.push([member.key, editedValue(editor, member)]);
      for (const added of following) overrides.push(added);
      continue;
    }
    if (removed.has(member)) {
      remove(member);
    } else if (memberNeedsReprint(editor, member)) {
      const lines = linesOf([[member.key, editedValue(editor, member)]], indent, editor);
      replace(editor, member, lines.join(lineEnd).slice(indent.length));
    } else if (!member.copy) {
      editValue(editor, member.value);
    }
    insert(nextLine(text, member.end), following);
  }
  if (expandsAliases) mapping.merges.forEach(remove);
  insert(nextLine(text, mapping.end), overrides);
}

function nextLine(text: string, offset: number): number {
  const rest = /[^\r\n]*(?:\r\n?|\n)?/y;
  rest.lastIndex = offset;
  rest.test(text);
  return rest.lastIndex;
}

/** Whether each of its members has lines of its own. */
function isBlockMapping({ text }: Editor, container: YamlContainer): boolean {
  if (container.type !== 'object' || container.flow) return false;
  const starts = [container, ...container.members.filter(({ copy }) => copy !== 'merge')];
  return starts.every(({ start }) => indentAt(text, start) !== undefined);
}

function gains(editor: Editor, container: YamlContainer): boolean {
  return Boolean(editor.added.get(container)?.members.size);
}

function isTouched(editor: Editor, member: YamlMember): boolean {
  const { value } = member;
  if (editor.removed.has(member) || editor.replaced.has(value)) return true;
  if (value.type === 'scalar') return false;
  return gains(editor, value) || value.members.some((inner) => isTouched(editor, inner));
}

function memberNeedsReprint(editor: Editor, member: YamlMember): boolean {
  const { value } = member;
  if (member.copy) return editor.expandsAliases || isTouched(editor, member);
  if (editor.replaced.has(value)) return value.type !== 'scalar' || value.start === value.end;
  return value.type !== 'scalar' && needsReprint(editor, value);
}

function needsReprint(editor: Editor, container: YamlContainer): boolean {
  const { members } = container;
  if (isBlockMapping(editor, container)) {
    const isEmptied = members.length > 0 && members.every((member) => editor.removed.has(member));
    return isEmptied && !gains(editor, container);
  }
  if (gains(editor, container) || (editor.expandsAliases && container.merges.length > 0))
    return true;
  return members.some((member) => editor.removed.has(member) || memberNeedsReprint(editor, member));
}

/** A member's value after the edits, with each text on one line. */
function editedValue(editor: Editor, member: YamlMember): Branch | string {
  const { value } = member;
  if (editor.removed.has(member)) return 'null';
  const replacement = editor.replaced.get(value);
  if (replacement !== undefined) return printScalar(replacement);
  if (value.type !== 'scalar') return editedBranch(editor, value);
  const source = editor.text.slice(value.start, value.end);
  const fitsLine = !/[\r\n]|^[|>]/.test(source);
  return fitsLine ? source || 'null' : printScalar(String(value.value));
}

function editedBranch(editor: Editor, container: YamlContainer): Branch {
  const kept = keptMembers(editor, container) as YamlMember[];
  const insertions = insertionsIn(editor, container, kept);
  const members: Branch['members'] = new Map();
  for (const member of [undefined, ...kept]) {
    if (member) members.set(member.key, editedValue(editor, member));
    for (const [key, value] of insertions.get(member) ?? [])
      members.set(key ?? `${members.size}`, value);
  }
  return { type: container.type, members };
}

function linesOf(
  members: NewMember[],
  indent: string,
  style: YamlStyle,
  lines: string[] = [],
): string[] {
  for (const [key, value] of members) {
    const label = indent + (key === undefined ? '-' : `${printKey(key, indent, style)}:`);
    if (typeof value === 'string') {
      lines.push(`${label} ${value}`);
    } else if (value.members.size === 0) {
      lines.push(`${label} ${value.type === 'array' ? '[]' : '{}'}`);
    } else {
      lines.push(label);
      linesOf(membersOf(value), indent + style.indent, style, lines);
    }
  }
  return lines;
}

/** YAML wants a question mark before a key of more than 1,024 characters. */
function printKey(key: string, indent: string, { lineEnd }: YamlStyle): string {
  const printed = printScalar(key);
  return printed.length > 1000 ? `? ${printed}${lineEnd}${indent}` : printed;
}
