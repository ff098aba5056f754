import type { StringFile } from '../dialect/dialect.ts';
import type { Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { outlineOf } from '../json/outline.ts';
import { planEdits, type TreeFile } from '../json/plan.ts';
import { readTree } from '../json/read.ts';
import { lostComments } from '../json/write.ts';
import { unlessFaulty } from '../problems.ts';
import { indentAt, lineEndOf } from '../splice.ts';
import { applyEdits, type YamlStyle } from './edit.ts';
import { isInteger, printScalar } from './scalars.ts';
import { parseYaml, type YamlContainer, type YamlTree } from './tree.ts';

export interface YamlFile extends TreeFile {
  /** The whole file. The root of `tree` is the mapping that holds the messages. */
  document: YamlTree;
}

export function yamlFile(document: YamlTree, root: YamlContainer = document.root): YamlFile {
  const tree = { ...document, root };
  return { document, tree, outline: outlineOf(tree) };
}

export interface YamlFiles {
  layout?: YamlFile;
  model?: YamlFile;
  /** A file without messages, for when there is no layout to write over. */
  blank(lineEnd: string): YamlFile;
}

export function writeYaml(
  sections: Section[],
  context: WriteContext<string>,
  { layout, model, blank }: YamlFiles,
): WriteResult<string> {
  const { entries = [], locale = context.sourceLocale } = sections[0] ?? {};
  const style = styleOf((layout?.outline.slots.length ? layout : (model ?? layout))?.document);
  const [layoutStructure, modelStructure] = [structureOf(layout), structureOf(model)];
  const structure = context.structure ?? layoutStructure ?? modelStructure ?? 'nested';
  const startsAnew = !layout || (context.structure && (layoutStructure ?? structure) !== structure);
  const base = startsAnew ? blank(style.lineEnd) : layout;

  // Rails reads settings such as `precision: 3` from these files too.
  const integers = new Set<string>();
  for (const { name, value } of model?.outline.slots ?? []) {
    if (isInteger(model!.tree.text.slice(value.start, value.end))) integers.add(name);
  }
  const edits = planEdits(entries, base, {
    layout,
    model: modelStructure === structure ? model?.outline : undefined,
    nested: structure === 'nested',
    newValue: ({ name }, text) =>
      integers.has(name) && isInteger(text) ? text : printScalar(text),
  });
  const { content, losesComments } = applyEdits(base.document, edits, style);
  const losses: Loss[] = [];
  if (startsAnew && layout?.document.hasComments) losses.push(lostComments(locale, structure));
  if (losesComments) {
    const message = 'A list or a mapping in brackets is written anew, without the comments in it.';
    losses.push({ locale, code: 'comments', message });
  }
  return { content, losses };
}

function structureOf(file: YamlFile | undefined): 'flat' | 'nested' | undefined {
  if (file?.outline.groups.size) return 'nested';
  return file?.outline.slots.some(({ name }) => /^\S+\.\S+$/.test(name)) ? 'flat' : undefined;
}

function styleOf(document: YamlTree | undefined): YamlStyle {
  const inner = document?.root.members.find(({ value }) => value.type === 'object' && !value.flow);
  const indent = inner && indentAt(document!.text, inner.value.start);
  return { indent: indent || '  ', lineEnd: lineEndOf(document?.text ?? '') };
}

const open = (text: string): YamlFile => yamlFile(parseYaml(text));

/** Keys at the top, and strings as they are. */
export const plainYaml: StringFile = {
  read: (content) => readTree(parseYaml(content)),
  write: (sections, context) =>
    writeYaml(sections, context, {
      layout: context.layout === undefined ? undefined : open(context.layout),
      model: unlessFaulty(context.model, open),
      blank: (lineEnd) => open(`{}${lineEnd}`),
    }),
};
