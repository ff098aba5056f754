import type { Entry, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { FileError } from '../problems.ts';
import { type Additions, type Branch, planAdditions } from './additions.ts';
import { applyEdits, type Edits } from './edit.ts';
import { type Outline, outlineOf, type Slot } from './outline.ts';
import { printString, structureOf, type Style, styleOf, usesDescriptors } from './style.ts';
import { type Container, type JsonTree, type Member, parseJson } from './tree.ts';

interface JsonFile {
  tree: JsonTree;
  outline: Outline;
}

export function writeJson(sections: Section[], context: WriteContext<string>): WriteResult<string> {
  const { entries = [], locale = context.sourceLocale } = sections[0] ?? {};
  const layout = context.layout?.trim() ? open(context.layout) : undefined;
  const model = openModel(context.model);
  const example = layout?.outline.slots.length ? layout : (model ?? layout);
  const style = styleOf((example ?? open('{}')).tree);

  const layoutStructure = layout && structureOf(layout.outline);
  const modelStructure = model && structureOf(model.outline);
  const structure = context.structure ?? layoutStructure ?? modelStructure ?? 'flat';
  const startsAnew = !layout || (layoutStructure ?? structure) !== structure;
  const brackets = !layout && model?.tree.root.type === 'array' ? '[]' : '{}';
  const base = startsAnew ? open(brackets + style.lineEnd) : layout;

  const outline = withRoomFor(entries, base);
  const slots = slotsByName(outline.slots);
  const displaced = otherValues(layout, slots, entries);
  const additions = planAdditions({
    root: base.tree.root,
    outline,
    model: modelStructure === structure ? model?.outline : undefined,
    nested: structure === 'nested',
    taken: new Set([...slots.keys(), ...displaced.keys(), ...namesWithText(entries)]),
  });
  const inList = base.tree.root.type === 'array';
  const asDescriptors = inList || (example && usesDescriptors(example.outline));
  const edits = planEdits(entries, slots, additions, style, (entry, text) =>
    asDescriptors ? descriptor(entry, text, inList, style) : printString(text, style),
  );
  for (const [name, json] of displaced) additions.add(name, json);

  const losses: Loss[] = [];
  if (startsAnew && layout?.tree.hasComments) {
    const message = `The comments have no place once the file is ${structure}.`;
    losses.push({ locale, code: 'comments', message });
  }
  return { content: applyEdits(base.tree, edits, style), losses };
}

function planEdits(
  entries: Entry[],
  slots: Map<string, Slot[]>,
  additions: Additions,
  style: Style,
  newValue: (entry: Entry, text: string) => Branch | string,
): Edits {
  const edits: Edits = {
    replaced: [],
    removed: new Set(),
    added: additions.branches,
    predecessors: new Map(),
  };
  const lastSeen = new Map<Container, Member>();
  const unwanted = new Map(slots);

  for (const entry of entries) {
    const existing = slots.get(entry.name);
    if (entry.text === null) {
      if (existing && !holdsText(existing)) unwanted.delete(entry.name);
    } else if (existing) {
      unwanted.delete(entry.name);
      for (const { value, text } of existing) {
        if (text === entry.text) continue;
        const { start, end } = value;
        edits.replaced.push({ start, end, text: printString(entry.text, style) });
      }
    } else {
      const { container, key } = additions.add(entry.name, newValue(entry, entry.text));
      const predecessors = edits.predecessors.get(container) ?? new Map();
      if (!predecessors.has(key)) predecessors.set(key, lastSeen.get(container));
      edits.predecessors.set(container, predecessors);
    }
    if (unwanted.has(entry.name)) continue;
    for (let member = existing?.[0]?.member; member; member = member.parent.owner) {
      lastSeen.set(member.parent, member);
    }
  }
  for (const slot of [...unwanted.values()].flat()) {
    if (slot.text !== undefined) edits.removed.add(slot.member);
  }
  return edits;
}

function open(text: string): JsonFile {
  const tree = parseJson(text);
  return { tree, outline: outlineOf(tree) };
}

/** A model only lends its style, so a fault in it is no fault of the file being written. */
function openModel(text: string | undefined): JsonFile | undefined {
  try {
    return text === undefined ? undefined : open(text);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function namesWithText(entries: Entry[]): string[] {
  return entries.filter((entry) => entry.text !== null).map((entry) => entry.name);
}

/** A new `cart` takes the place of the object `cart`, whose `total` then becomes `cart.total`. */
function withRoomFor(entries: Entry[], { tree, outline }: JsonFile): Outline {
  const clashes = new Set(namesWithText(entries).filter((name) => outline.groups.has(name)));
  for (const { name } of outline.slots) clashes.delete(name);
  return clashes.size === 0 ? outline : outlineOf(tree, (name) => clashes.has(name));
}

/** The layout's values that are not messages and have lost their place, as JSON by name. */
function otherValues(
  layout: JsonFile | undefined,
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

function descriptor(entry: Entry, text: string, withId: boolean, style: Style): Branch {
  const members = new Map<string, string>();
  if (withId) members.set('id', printString(entry.name, style));
  members.set('defaultMessage', printString(text, style));
  if (entry.description) members.set('description', printString(entry.description, style));
  return { type: 'object', members };
}
