import { applySplices, indentAt, removal, type Splice } from '../splice.ts';
import { type Edits, insertionsIn, keptMembers, membersOf, type NewMember } from './plan.ts';
import { printString, type Style } from './style.ts';
import type { Container, JsonTree, Member } from './tree.ts';

interface Editor extends Edits {
  text: string;
  style: Style;
}

/** Applies the edits to the text, and touches nothing else but the commas that they need. */
export function applyEdits(tree: JsonTree, edits: Edits, style: Style): string {
  const editor: Editor = { ...edits, text: tree.text, style };
  const splices = [...edits.replaced].map(([{ start, end }, text]) => ({
    start,
    end,
    text: printString(text, style),
  }));
  editContainer(editor, tree.root, splices);
  return applySplices(tree.text, splices);
}

function editContainer(editor: Editor, container: Container, splices: Splice[]): void {
  const { members } = container;
  const kept = keptMembers(editor, container);
  for (const member of kept) {
    const { value } = member;
    if (editor.removed.has(member)) splices.push({ ...value, text: 'null' });
    else if (value.type !== 'scalar') editContainer(editor, value, splices);
  }
  const insertions = insertionsIn(editor, container, kept);
  if (kept.length === members.length && insertions.size === 0) return;

  removeMembers(editor, container, new Set(kept), splices);

  const trailingComma = members.at(-1)?.comma !== undefined;
  for (const member of [undefined, ...kept]) {
    const following = insertions.get(member) ?? [];
    const endsWithComma = trailingComma || member !== kept.at(-1);
    if (member) splices.push(...commaSplices(member, endsWithComma || following.length > 0));
    if (following.length > 0) {
      splices.push(insertion(editor, container, member, following, endsWithComma));
    }
  }
}

function commaSplices({ comma, value }: Member, needed: boolean): Splice[] {
  if (needed) return comma === undefined ? [{ start: value.end, end: value.end, text: ',' }] : [];
  return comma === undefined ? [] : [{ start: comma, end: comma + 1, text: '' }];
}

function removeMembers(
  { text }: Editor,
  container: Container,
  kept: Set<Member>,
  splices: Splice[],
): void {
  let removedUpTo = 0;
  let followsKept = false;
  for (const member of container.members) {
    followsKept ||= kept.has(member);
    if (kept.has(member)) continue;
    const splice = removal(text, member.start, endOf(text, member));
    const sharesLine = !/[\r\n]/.test(text[splice.end - 1]!);
    if (sharesLine && followsKept && indentAt(text, member.start) === undefined) {
      while (splice.start > removedUpTo && text[splice.start - 1] === ' ') splice.start--;
    } else if (sharesLine) {
      while (text[splice.end] === ' ') splice.end++;
    }
    removedUpTo = splice.end;
    splices.push(splice);
  }
}

/** A member ends after its comma and a comment that closes its line. */
function endOf(text: string, member: Member): number {
  return afterComment(text, member.comma === undefined ? member.value.end : member.comma + 1);
}

function afterComment(text: string, offset: number): number {
  const comment = /[ \t]*(?:\/\/[^\r\n]*|\/\*(?:(?!\*\/)[^\r\n])*\*\/(?=[ \t]*[\r\n]))/y;
  comment.lastIndex = offset;
  return comment.test(text) ? comment.lastIndex : offset;
}

function insertion(
  { text, style }: Editor,
  container: Container,
  after: Member | undefined,
  members: NewMember[],
  endsWithComma: boolean,
): Splice {
  const previousEnd = after ? (after.comma ?? after.value.end - 1) + 1 : container.start + 1;
  const offset = afterComment(text, previousEnd);
  const sibling = container.members[0];
  const outerIndent = indentAt(text, container.owner?.start ?? container.start) ?? '';
  const needsLine = !sibling || offset > previousEnd;
  const indent =
    (sibling && indentAt(text, sibling.start)) ??
    (needsLine ? outerIndent + style.indent : undefined);

  const gap = gapBefore(indent, style);
  const printed = members.map((member) => printMember(member, indent, style)).join(`,${gap}`);
  const body = printed + (endsWithComma ? ',' : '');
  if (indent === undefined && !after) {
    return { start: offset, end: offset, text: endsWithComma ? body + gap : body };
  }
  const opensUp = !sibling && !/[\r\n]/.test(text.slice(offset, container.end));
  const closing = opensUp ? style.lineEnd + outerIndent : '';
  return { start: offset, end: offset, text: gap + body + closing };
}

/** Without an indent, members share a line. */
function gapBefore(indent: string | undefined, style: Style): string {
  if (indent !== undefined) return style.lineEnd + indent;
  return style.colon.endsWith(' ') ? ' ' : '';
}

function printMember([key, value]: NewMember, indent: string | undefined, style: Style): string {
  const label = key === undefined ? '' : printString(key, style) + style.colon;
  if (typeof value === 'string') return label + value;

  const inner = indent === undefined ? undefined : indent + style.indent;
  const members = membersOf(value);
  const gap = gapBefore(inner, style);
  const printed = members.map((member) => printMember(member, inner, style)).join(`,${gap}`);
  const body = indent === undefined ? printed : gap + printed + style.lineEnd + indent;
  return label + (value.type === 'array' ? `[${body}]` : `{${body}}`);
}
