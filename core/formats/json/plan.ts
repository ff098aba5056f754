import type { Entry } from '../format.ts';
import { type Additions, type Branch, planAdditions } from './additions.ts';
import { type Outline, outlineOf, type Slot } from './outline.ts';
import type { Container, JsonTree, Member, Scalar } from './tree.ts';

/** A parsed JSON or YAML file. */
export interface TreeFile {
  tree: JsonTree;
  outline: Outline;
}

export interface Edits {
  /** The new text of each value that changes. */
  replaced: Map<Scalar | Container, string>;
  removed: Set<Member>;
  added: Map<Container, Branch>;
  /** For each new key of a container, the member that it should follow. */
  predecessors: Map<Container, Map<string, Member | undefined>>;
}

export interface PlanOptions {
  /** The file whose other values have to survive. It differs from the base if that starts anew. */
  layout?: TreeFile;
  model?: Outline;
  nested: boolean;
  newValue(entry: Entry, text: string): Branch | string;
}

/** What has to change in `base` so that it holds these entries and no other message. */
export function planEdits(entries: Entry[], base: TreeFile, options: PlanOptions): Edits {
  const outline = withRoomFor(entries, base);
  const slots = slotsByName(outline.slots);
  const displaced = otherValues(options.layout, slots, entries);
  const unwanted = unwantedSlots(entries, slots);
  // A message that goes makes room for an object of its name, unless it is an item.
  const staying = outline.slots.filter(({ name, member, text }) => {
    return !unwanted.has(name) || text === undefined || member.parent.type === 'array';
  });
  const additions = planAdditions({
    root: base.tree.root,
    outline,
    model: options.model,
    nested: options.nested,
    taken: new Set([
      ...staying.map(({ name }) => name),
      ...displaced.keys(),
      ...namesWithText(entries),
    ]),
  });
  const edits: Edits = {
    replaced: new Map(),
    removed: new Set(),
    added: additions.branches,
    predecessors: new Map(),
  };
  placeEntries(entries, { slots, unwanted, additions, edits }, options);
  for (const [name, value] of displaced) additions.add(name, value);
  for (const slot of outline.slots) {
    if (slot.text !== undefined && unwanted.has(slot.name)) edits.removed.add(slot.member);
  }
  markEmptied(edits, base.tree.root, true);
  return edits;
}

interface Plan {
  slots: Map<string, Slot[]>;
  unwanted: Set<string>;
  additions: Additions;
  edits: Edits;
}

function placeEntries(entries: Entry[], plan: Plan, options: PlanOptions): void {
  const { slots, unwanted, additions, edits } = plan;
  const lastSeen = new Map<Container, Member>();
  for (const entry of entries) {
    const existing = slots.get(entry.name);
    if (entry.text !== null && existing) {
      const messages = existing.filter(({ text }) => text !== undefined);
      for (const { value, text } of messages.length > 0 ? messages : existing) {
        if (text !== entry.text) edits.replaced.set(value, entry.text);
      }
    } else if (entry.text !== null) {
      const { container, key } = additions.add(entry.name, options.newValue(entry, entry.text));
      const predecessors = edits.predecessors.get(container) ?? new Map();
      if (!predecessors.has(key)) predecessors.set(key, lastSeen.get(container));
      edits.predecessors.set(container, predecessors);
    }
    if (unwanted.has(entry.name)) continue;
    for (let member = existing?.[0]?.member; member; member = member.parent.owner) {
      lastSeen.set(member.parent, member);
    }
  }
}

function unwantedSlots(entries: Entry[], slots: Map<string, Slot[]>): Set<string> {
  const unwanted = new Set(slots.keys());
  for (const { name, text } of entries) {
    if (text !== null || !holdsText(slots.get(name) ?? [])) unwanted.delete(name);
  }
  return unwanted;
}

/** An object that loses all its members goes with them. */
function markEmptied(edits: Edits, container: Container, isRoot = false): void {
  const { members, owner } = container;
  for (const { value } of members) {
    if (value.type !== 'scalar') markEmptied(edits, value);
  }
  if (isRoot || !owner || edits.added.get(container)?.members.size) return;
  if (members.length > 0 && members.every((member) => edits.removed.has(member))) {
    edits.removed.add(owner);
  }
}

/** The members of a container that an editor has to keep. An item keeps its index, as null. */
export function keptMembers(edits: Edits, container: Container): Member[] {
  const { members } = container;
  const grows = Boolean(edits.added.get(container)?.members.size);
  const lastKept = members.findLastIndex((member) => !edits.removed.has(member));
  return members.filter((member, index) => {
    return !edits.removed.has(member) || (isIndexed(container) && (grows || index < lastKept));
  });
}

/** An array whose items are named by their index, unlike a file's list of descriptors. */
export function isIndexed(container: Container): boolean {
  return container.type === 'array' && container.owner !== undefined;
}

/** A new member: its key (none in an array) and its value. */
export type NewMember = [key: string | undefined, value: Branch | string];

/** A container's new members, by the kept member that they follow. */
export function insertionsIn(
  edits: Edits,
  container: Container,
  kept: Member[],
): Map<Member | undefined, NewMember[]> {
  const added = edits.added.get(container)?.members;
  if (!added?.size) return new Map();
  return isIndexed(container)
    ? new Map([[kept.at(-1), paddedItems(added, kept.length)]])
    : groupByPredecessor(edits, container, kept, added);
}

export function membersOf({ type, members }: Branch): NewMember[] {
  return type === 'array' ? paddedItems(members, 0) : [...members];
}

/** A sorted object stays sorted. In any other, new members follow the order of the entries. */
function groupByPredecessor(
  edits: Edits,
  container: Container,
  kept: Member[],
  added: Branch['members'],
): Map<Member | undefined, NewMember[]> {
  const isObject = container.type === 'object';
  const sorted =
    isObject &&
    kept.length > 2 &&
    kept.every((member, index) => index === 0 || kept[index - 1]!.key <= member.key);

  const groups = new Map<Member | undefined, NewMember[]>();
  const predecessors = edits.predecessors.get(container);
  const vacated = vacatedPlaces(edits, container);
  let passed = 0;
  for (const key of sorted ? [...added.keys()].sort() : added.keys()) {
    while (sorted && passed < kept.length && kept[passed]!.key < key) passed++;
    const inOrder = predecessors?.has(key) ? predecessors.get(key) : kept.at(-1);
    const predecessor = sorted ? kept[passed - 1] : vacated.has(key) ? vacated.get(key) : inOrder;
    const group = groups.get(predecessor) ?? [];
    group.push([isObject ? key : undefined, added.get(key)!]);
    groups.set(predecessor, group);
  }
  return groups;
}

/** For each key that goes, the member before it. A new value under that key takes its place. */
function vacatedPlaces({ removed }: Edits, container: Container): Map<string, Member | undefined> {
  const places = new Map<string, Member | undefined>();
  let lastKept: Member | undefined;
  for (const member of container.members) {
    if (removed.has(member)) places.set(member.key, lastKept);
    else lastKept = member;
  }
  return places;
}

function paddedItems(items: Branch['members'], firstIndex: number): NewMember[] {
  const length = [...items.keys()].reduce((most, index) => Math.max(most, Number(index) + 1), 0);
  return Array.from({ length: length - firstIndex }, (_, offset) => [
    undefined,
    items.get(`${firstIndex + offset}`) ?? 'null',
  ]);
}

function namesWithText(entries: Entry[]): string[] {
  return entries.filter((entry) => entry.text !== null).map((entry) => entry.name);
}

/** A new `cart` takes the place of the object `cart`, whose `total` then becomes `cart.total`. */
function withRoomFor(entries: Entry[], { tree, outline }: TreeFile): Outline {
  const clashes = new Set(namesWithText(entries).filter((name) => outline.groups.has(name)));
  for (const { name } of outline.slots) clashes.delete(name);
  return clashes.size === 0 ? outline : outlineOf(tree, (name) => clashes.has(name));
}

/** The layout's values that are not messages and have lost their place, as their source by name. */
function otherValues(
  layout: TreeFile | undefined,
  slots: Map<string, Slot[]>,
  entries: Entry[],
): Map<string, string> {
  const values = new Map<string, string>();
  if (!layout) return values;
  for (const { name, text, value } of layout.outline.slots) {
    if (text === undefined && !slots.has(name)) {
      values.set(name, layout.tree.text.slice(value.start, value.end));
    }
  }
  for (const name of namesWithText(entries)) values.delete(name);
  return values;
}

function slotsByName(slots: Slot[]): Map<string, Slot[]> {
  const byName = new Map<string, Slot[]>();
  for (const slot of slots) {
    const namesakes = byName.get(slot.name);
    if (namesakes) namesakes.push(slot);
    else byName.set(slot.name, [slot]);
  }
  return byName;
}

/** False for an empty string and for duplicates that disagree: both are read as untranslated. */
function holdsText(namesakes: Slot[]): boolean {
  const texts = new Set(namesakes.map((slot) => slot.text));
  texts.delete(undefined);
  return texts.size === 1 && !texts.has('');
}
