import { limits } from '../../limits.ts';
import type { Outline } from './outline.ts';
import type { Container } from './tree.ts';

/** An object or array with what it gains. A string among its members is a finished value. */
export interface Branch {
  type: Container['type'];
  members: Map<string, Branch | string>;
}

export interface Placement {
  root: Container;
  outline: Outline;
  /** The source locale's file, which tells where its names are split. */
  model?: Outline;
  /** Whether names that the model lacks are split at their dots. */
  nested: boolean;
  /** Names that hold a value, and so cannot also name an object. */
  taken: Set<string>;
}

export interface Additions {
  branches: Map<Container, Branch>;
  /** Adds a value, and tells the existing container and the key in it under which it went. */
  add(name: string, value: Branch | string): { container: Container; key: string };
}

/** Leaves room for the root, a descriptor and the object that it is nested in. */
const maxSplits = limits.fileNesting - 3;
/** An item far past an array's end would be padded with that many nulls. */
const arrayIndex = /^(0|[1-9]\d{0,3})$/;

/** Decides where new names go, such that each is read back under the same name. */
export function planAdditions({ root, outline, model, nested, taken }: Placement): Additions {
  const branches = new Map<Container, Branch>();
  const opened = new Map<string, Branch>();
  const modelNames = new Set(model?.slots.map((slot) => slot.name));

  function branchOf(container: Container): Branch {
    const branch = branches.get(container) ?? { type: container.type, members: new Map() };
    branches.set(container, branch);
    return branch;
  }

  /** The kind of container that `prefix` should name, if `name` is to go into it. */
  function containerType(name: string, prefix: string, inArray: boolean) {
    const rest = name.slice(prefix.length + 1);
    // Alone in an object, this key would make the object a descriptor.
    if (rest === 'defaultMessage') return undefined;
    const existing = outline.groups.get(prefix) ?? opened.get(prefix);
    if (!existing && taken.has(prefix)) return undefined;

    const splits = inArray || (nested && !modelNames.has(name) && !/\s|^\.|\.\.|\.$/.test(name));
    const type = (existing ?? model?.groups.get(prefix))?.type ?? (splits ? 'object' : undefined);
    return type === 'array' && !fitsArray(name, prefix) ? undefined : type;
  }

  function fitsArray(name: string, prefix: string): boolean {
    const index = name.slice(prefix.length + 1).split('.', 1)[0]!;
    const item = `${prefix}.${index}`;
    if (!arrayIndex.test(index) || name.split('.', maxSplits).length === maxSplits) return false;
    return item === name || containerType(name, item, true) !== undefined;
  }

  function add(name: string, value: Branch | string): { container: Container; key: string } {
    let container = root;
    let parent = branchOf(root);
    let keyStart = 0;
    let firstKey: string | undefined;
    let dot = root.type === 'object' ? name.indexOf('.') : -1;
    for (let splits = 0; dot !== -1 && splits < maxSplits; splits++) {
      const prefix = name.slice(0, dot);
      const type = containerType(name, prefix, parent.type === 'array');
      const group = type && outline.groups.get(prefix);
      if (group) {
        container = group;
        parent = branchOf(group);
        firstKey = undefined;
      } else if (type) {
        const key = name.slice(keyStart, dot);
        const branch = opened.get(prefix) ?? { type, members: new Map() };
        if (!opened.has(prefix)) parent.members.set(key, branch);
        opened.set(prefix, branch);
        parent = branch;
        firstKey ??= key;
      }
      if (type) keyStart = dot + 1;
      dot = name.indexOf('.', dot + 1);
    }
    parent.members.set(name.slice(keyStart), value);
    return { container, key: firstKey ?? name.slice(keyStart) };
  }

  return { branches, add };
}
