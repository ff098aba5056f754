import type { Entry, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { unlessFaulty } from '../problems.ts';
import type { Branch } from './additions.ts';
import { applyEdits } from './edit.ts';
import { outlineOf } from './outline.ts';
import { planEdits, type TreeFile } from './plan.ts';
import { printString, structureOf, type Style, styleOf, usesDescriptors } from './style.ts';
import { parseJson } from './tree.ts';

/** `usual` is the structure where neither an option, the layout nor the model tells it. */
export function writeJson(
  sections: Section[],
  context: WriteContext<string>,
  usual: 'flat' | 'nested' = 'flat',
): WriteResult<string> {
  const { entries = [], locale = context.sourceLocale } = sections[0] ?? {};
  const layout = context.layout?.trim() ? open(context.layout) : undefined;
  const model = unlessFaulty(context.model, open);
  const example = layout?.outline.slots.length ? layout : (model ?? layout);
  const style = styleOf((example ?? open('{}')).tree);

  const layoutStructure = layout && structureOf(layout.outline);
  const modelStructure = model && structureOf(model.outline);
  const structure = context.structure ?? layoutStructure ?? modelStructure ?? usual;
  const startsAnew = !layout || (layoutStructure ?? structure) !== structure;
  const brackets = !layout && model?.tree.root.type === 'array' ? '[]' : '{}';
  const base = startsAnew ? open(brackets + style.lineEnd) : layout;

  const inList = base.tree.root.type === 'array';
  const asDescriptors = inList || (example && usesDescriptors(example.outline));
  const edits = planEdits(entries, base, {
    layout,
    model: modelStructure === structure ? model?.outline : undefined,
    nested: structure === 'nested',
    newValue: (entry, text) =>
      asDescriptors ? descriptor(entry, text, inList, style) : printString(text, style),
  });
  const losses = startsAnew && layout?.tree.hasComments ? [lostComments(locale, structure)] : [];
  return { content: applyEdits(base.tree, edits, style), losses };
}

export function lostComments(locale: string, structure: string): Loss {
  const message = `The comments have no place once the file is ${structure}.`;
  return { locale, code: 'comments', message };
}

function open(text: string): TreeFile {
  const tree = parseJson(text);
  return { tree, outline: outlineOf(tree) };
}

function descriptor(entry: Entry, text: string, withId: boolean, style: Style): Branch {
  const members = new Map<string, string>();
  if (withId) members.set('id', printString(entry.name, style));
  members.set('defaultMessage', printString(text, style));
  if (entry.description) members.set('description', printString(entry.description, style));
  return { type: 'object', members };
}
