import type { Container, Member } from '../json/tree.ts';
import { indentAt, lineEndOf, type Splice } from '../splice.ts';

export type Json = string | number | { [key: string]: Json };

type Node = Member['value'] | undefined;

/** The value at the end of a path of keys. */
export function at(node: Node, ...path: string[]): Node {
  return path.reduce<Node>(
    (parent, key) => membersOf(parent).findLast((member) => member.key === key)?.value,
    node,
  );
}

export function membersOf(node: Node): Member[] {
  return node?.type === 'object' ? node.members : [];
}

export function scalarAt(
  node: Node,
  ...path: string[]
): string | number | boolean | null | undefined {
  const found = at(node, ...path);
  return found?.type === 'scalar' ? found.value : undefined;
}

export function stringAt(node: Node, ...path: string[]): string | undefined {
  const value = scalarAt(node, ...path);
  return typeof value === 'string' ? value : undefined;
}

export interface CatalogEditor {
  replace(node: Member['value'], value: Json): void;
  add(object: Container, key: string, value: Json): void;
  remove(member: Member): void;
  splices(): Splice[];
}

const byKey = ([a]: [string, Json], [b]: [string, Json]) => (a < b ? -1 : 1);

/** Edits JSON in the file's own style, which is Xcode's: sorted keys, and `"key" : value`. */
export function catalogEditor(text: string, root: Container): CatalogEditor {
  const first = root.members[0];
  const step = first && indentAt(text, first.start);
  const lineEnd = step === undefined ? '' : lineEndOf(text);
  const colon =
    (first && /\s*:\s*$/.exec(text.slice(first.start, first.value.start))?.[0]) ?? ' : ';
  const replaced: Splice[] = [];
  const edits = new Map<Container, { added: [string, Json][]; removed: Set<Member> }>();
  const editsOf = (object: Container) =>
    edits.get(object) ?? edits.set(object, { added: [], removed: new Set() }).get(object)!;
  const indentOf = (object: Container | undefined): string =>
    object ? indentOf(object.owner?.parent) + (step ?? '') : '';

  const printMember = ([key, value]: [string, Json], indent: string) =>
    JSON.stringify(key) + colon + print(value, indent);
  function print(value: Json, indent: string): string {
    if (typeof value !== 'object') return JSON.stringify(value);
    const inner = indent + (step ?? '');
    const members = Object.entries(value)
      .sort(byKey)
      .map((member) => lineEnd + inner + printMember(member, inner));
    return `{${members.join(',')}${lineEnd}${indent}}`;
  }

  function objectSplices(
    object: Container,
    added: [string, Json][],
    removed: Set<Member>,
  ): Splice[] {
    const indent = indentOf(object);
    const kept = object.members.filter((member) => !removed.has(member));
    if (kept.length === 0) {
      return [
        {
          start: object.start,
          end: object.end,
          text: print(Object.fromEntries(added), indentOf(object.owner?.parent)),
        },
      ];
    }
    const lastKept = kept.at(-1)!;
    const splices: Splice[] = [];
    object.members.forEach((member, index) => {
      if (!removed.has(member)) return;
      const isBeforeKept = member.start < lastKept.start;
      const start = isBeforeKept ? member.start : object.members[index - 1]!.value.end;
      splices.push({
        start,
        end: isBeforeKept ? object.members[index + 1]!.start : member.value.end,
        text: '',
      });
    });
    let next = 0;
    for (const member of added.sort(byKey)) {
      while (kept[next] && kept[next]!.key < member[0]) next++;
      const start = kept[next]?.start ?? lastKept.value.end;
      const [own, separator] = [printMember(member, indent), `,${lineEnd}${indent}`];
      splices.push({ start, end: start, text: kept[next] ? own + separator : separator + own });
    }
    return splices;
  }

  return {
    replace(node, value) {
      const lineStart = lineEnd ? text.lastIndexOf(lineEnd, node.start) + lineEnd.length : 0;
      const indent = lineEnd && /^[ \t]*/.exec(text.slice(lineStart, node.start))![0];
      replaced.push({ start: node.start, end: node.end, text: print(value, indent) });
    },
    add: (object, key, value) => void editsOf(object).added.push([key, value]),
    remove: (member) => void editsOf(member.parent).removed.add(member),
    splices: () => [
      ...replaced,
      ...[...edits].flatMap(([object, { added, removed }]) =>
        objectSplices(object, added, removed),
      ),
    ],
  };
}
