import { limits } from '../../limits.ts';
import { FileError } from '../problems.ts';
import type { Container, JsonTree, Member, Scalar } from './tree.ts';

/** A named value: a message, or something else that has to survive. */
export interface Slot {
  name: string;
  member: Member;
  /** The member's value or, in a descriptor, its `defaultMessage`. */
  value: Scalar | Container;
  /** Absent where the value is no message. */
  text?: string;
  description?: string;
}

/** A JSON file by key name. The name of a nested value is its path, joined with dots. */
export interface Outline {
  slots: Slot[];
  groups: Map<string, Container>;
}

const descriptorFields = new Set(
  'id defaultMessage description file start end line col meta'.split(' '),
);

/** `isLeaf` names objects and arrays to take as one value. */
export function outlineOf(tree: JsonTree, isLeaf?: (name: string) => boolean): Outline {
  const outline: Outline = { slots: [], groups: new Map() };
  let namesLength = 0;

  function walk(container: Container, prefix: string): void {
    for (const member of container.members) {
      const { value } = member;
      const name = prefix + member.key;
      // A long key above many values would multiply the file's size.
      namesLength += name.length;
      if (namesLength > limits.fileBytes) throw namesTooLarge(value);

      const descriptor = descriptorSlot(name, member);
      if (descriptor) {
        outline.slots.push(descriptor);
      } else if (value.type === 'scalar') {
        const text = isSchemaLink(name, value) ? undefined : stringOf(value);
        outline.slots.push({ name, member, value, text });
      } else if (isLeaf?.(name)) {
        outline.slots.push({ name, member, value });
      } else {
        outline.groups.set(name, value);
        walk(value, `${name}.`);
      }
    }
  }

  if (tree.root.type === 'object') walk(tree.root, '');
  else outline.slots = tree.root.members.map(listedDescriptorSlot);
  return outline;
}

/** FormatJS writes `{"defaultMessage": …, "description": …}` in place of a string. */
function descriptorSlot(name: string, member: Member): Slot | undefined {
  const descriptor = member.value;
  if (descriptor.type !== 'object') return undefined;
  if (!descriptor.members.every(({ key }) => descriptorFields.has(key))) return undefined;
  const messages = descriptor.members.filter(({ key }) => key === 'defaultMessage');
  const value = messages.length === 1 ? messages[0]?.value : undefined;
  const text = stringOf(value);
  if (!value || text === undefined) return undefined;
  return { name, member, value, text, description: field(descriptor, 'description') };
}

function listedDescriptorSlot(member: Member): Slot {
  const id = member.value.type === 'object' ? field(member.value, 'id') : undefined;
  const slot = id === undefined ? undefined : descriptorSlot(id, member);
  if (slot) return slot;
  throw new FileError(
    'not-messages',
    'An object of messages is expected, or an array of descriptors with "id" and "defaultMessage".',
    { line: member.value.line, column: member.value.column },
  );
}

function field(object: Container, key: string): string | undefined {
  return stringOf(memberOf(object, key));
}

export function memberOf(
  node: Scalar | Container | undefined,
  key: string,
): Scalar | Container | undefined {
  return node?.type === 'object'
    ? node.members.find((member) => member.key === key)?.value
    : undefined;
}

export function stringOf(node: Scalar | Container | undefined): string | undefined {
  return node?.type === 'scalar' && typeof node.value === 'string' ? node.value : undefined;
}

function isSchemaLink(name: string, value: Scalar): boolean {
  return name === '$schema' && /^https?:|\.json$/.test(stringOf(value) ?? '');
}

function namesTooLarge({ line, column }: Scalar | Container): FileError {
  const limit = `the limit of ${limits.fileBytes / 1024 / 1024} MB for a file`;
  const message = `Written out in full, the key names exceed ${limit}.`;
  return new FileError('file-too-large', message, { line, column });
}
