import { belongsInSourceFile, planChanges, type TextEntry } from '../changes.ts';
import {
  elementsOf,
  ignoreLoss,
  type Lose,
  loseInto,
  signatureToWrite,
  sourceOrSelf,
  toPrintf,
  withoutBranches,
} from '../convert/index.ts';
import type { Entry, FileContext, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { FileError } from '../problems.ts';
import { applySplices, removal, type Splice } from '../splice.ts';
import {
  childrenOf,
  escapeAttribute,
  escapeXml,
  type XmlEditor,
  xmlEditor,
  type XmlLines,
} from '../xml/index.ts';
import { parseXliff, stateOf, type Unit, type Xliff } from './document.ts';
import { emptyFile } from './empty-file.ts';
import type { Codes } from './read-inline.ts';
import { dataOf, entryOf, sourceOf, type XliffData } from './read.ts';
import { writeInline } from './write-inline.ts';

interface Writing {
  file: Xliff;
  editor: XmlEditor;
  context: FileContext;
  isSource: boolean;
  /** A file without states gets one only for a draft, which would otherwise pass for finished. */
  hasStates: boolean;
}

const stateNames = {
  1: {
    empty: 'new',
    draft: 'needs-review-translation',
    translated: 'translated',
    reviewed: 'final',
  },
  2: { empty: 'initial', draft: 'initial', translated: 'translated', reviewed: 'reviewed' },
};

export function writeXliff(
  [section]: Section[],
  given: WriteContext<string>,
  newVersion?: 1 | 2,
): WriteResult<string> {
  const { locale = given.sourceLocale, entries = [] } = section ?? {};
  const context = { ...given, locale };
  const file = parseXliff(context.layout ?? emptyFile(entries, context, newVersion), context);
  const isSource = locale === file.sourceLocale;
  const hasStates =
    file.units.length === 0 || file.units.some((unit) => stateHolder(unit, file)?.attributes.state);
  const editor = xmlEditor(file);
  const writing: Writing = { file, editor, context, isSource, hasStates };
  const held = file.units.map((unit) => ({ ...entryOf(unit, file, context), unit }));
  const { changed, cleared, removed, added } = planChanges(held, entries, (old, { state }) => {
    if (!old.state || !state) return false;
    return hasStates ? old.state !== state : (old.state === 'draft') !== (state === 'draft');
  });

  const losses: Loss[] = [];
  const splices = changed.flatMap(([old, entry]) =>
    change(writing, old, entry, loseInto(losses, locale, entry.name)),
  );
  for (const { unit } of [...removed, ...(isSource ? cleared : [])])
    splices.push(removal(file.text, unit.element.start, unit.element.end));
  for (const { unit } of isSource ? [] : cleared) splices.push(...clear(writing, unit));

  const atStart: XmlLines = [];
  for (const [index, { entry, after }] of added.entries()) {
    if (
      file.reserved.has(entry.name) ||
      (isSource && context.layout && !belongsInSourceFile(entry))
    )
      continue;
    const lines = unitLines(
      writing,
      entry,
      file.units.length + index + 1,
      loseInto(losses, locale, entry.name),
    );
    if (after) splices.push(editor.insertAfter(after.unit.element, lines));
    else atStart.push(...lines);
  }
  if (atStart.length > 0) {
    if (!file.body)
      throw new FileError(
        'invalid-xliff',
        'The file has no <file> to add units to.',
        file.placeAt(file.root.start),
      );
    const first = childrenOf(file.body, 'group', 'trans-unit', 'unit')[0];
    splices.push(first ? editor.insertBefore(first, atStart) : editor.append(file.body, atStart));
  }
  return { content: applySplices(file.text, splices), losses };
}

function stateHolder({ segments }: Unit, { version }: Xliff) {
  return version === 1 ? segments[0]!.target : segments[0]!.holder;
}

function stateAttribute(
  { file, isSource, hasStates }: Writing,
  { text, state = 'translated' }: Entry,
): string {
  if (isSource || !(hasStates || state === 'draft')) return '';
  return ` state="${stateNames[file.version][text ? state : 'empty']}"`;
}

function contentOf(
  { file, context }: Writing,
  entry: TextEntry,
  { style }: XliffData,
  codes: Codes,
  lose: Lose,
): string {
  if (style === 'icu') return escapeXml(entry.text, lose);
  const elements = elementsOf(entry.text, context.syntax, lose);
  if (style !== 'printf') return writeInline(elements, codes, file.version, lose);
  return escapeXml(
    toPrintf(withoutBranches(elements, lose), signatureToWrite(entry, context), 'apple', lose),
    lose,
  );
}

function codesOf({ file }: Writing, ...entries: (Entry | undefined)[]): Codes {
  const fitting = entries.map(dataOf).filter(({ version }) => version === file.version);
  return structuredClone(Object.assign({}, ...fitting.map(({ codes }) => codes)) as Codes);
}

function change(
  writing: Writing,
  old: Entry & { unit: Unit },
  entry: TextEntry,
  lose: Lose,
): Splice[] {
  const { file, editor, context, isSource } = writing;
  const { unit } = old;
  if (old.text === entry.text) return restate(writing, unit, entry);

  const [own, source] = [sourceOf(unit, file, context), sourceOrSelf(entry, context)];
  const data = [old, source].map(dataOf).find(({ style }) => style === 'icu') ?? dataOf(own);
  const content = contentOf(writing, entry, data, codesOf(writing, source, old, own), lose);
  const state = stateAttribute(writing, entry);
  const [{ holder, source: sourceElement, target }, ...others] = unit.segments as [
    Unit['segments'][0],
    ...Unit['segments'],
  ];
  const name = sourceElement.name.replace(/source$/, 'target');
  if (others.length > 0) {
    // One text cannot be divided among segments, so they become one.
    const sources = unit.segments
      .map((one) => file.text.slice(one.source.contentStart, one.source.contentEnd))
      .join('');
    const lines = isSource
      ? [`<source>${content}</source>`]
      : [`<source>${sources.replace(/\r\n?/g, '\n')}</source>`, `<target>${content}</target>`];
    const removals = others.map((one) => removal(file.text, one.holder.start, one.holder.end));
    return [editor.replace(holder, [`<segment${state}>`, lines, '</segment>']), ...removals];
  }
  if (isSource) {
    // A target that only mirrors the source goes on doing so, or the file would look translated.
    const mirrors = old.text === own.text && !file.namesTarget;
    const elements = target?.children.length
      ? [target, ...(mirrors ? [sourceElement] : [])]
      : [sourceElement];
    return elements.map((element) => editor.setContent(element, content));
  }
  if (target) return [...restate(writing, unit, entry), editor.setContent(target, content)];
  const before = childrenOf(holder, 'source', 'seg-source').at(-1)!;
  if (file.version === 1)
    return [editor.insertAfter(before, [`<${name}${state}>${content}</${name}>`])];
  return [
    ...restate(writing, unit, entry),
    editor.insertAfter(before, [`<${name}>${content}</${name}>`]),
  ];
}

/** A state that already says the same keeps its spelling, such as `signed-off`. */
function restate(
  { file, editor, hasStates }: Writing,
  unit: Unit,
  { text, state = 'translated' }: Entry,
): Splice[] {
  if (stateOf(unit) === (text ? state : 'draft') && stateHolder(unit, file)?.attributes.state)
    return [];
  const name = stateNames[file.version][text ? state : 'empty'];
  return unit.segments.flatMap(({ holder, target }) => {
    const element = file.version === 1 ? target : holder;
    const approval =
      holder.attributes.approved === 'yes' && state !== 'reviewed'
        ? [editor.setAttribute(holder, 'approved', 'no')]
        : [];
    const needsState =
      element && !element.name.endsWith('ignorable') && (hasStates || state === 'draft');
    return needsState ? [...approval, editor.setAttribute(element, 'state', name)] : approval;
  });
}

function clear({ file, editor }: Writing, { segments }: Unit): Splice[] {
  return segments.flatMap(({ holder, target }) => [
    ...(holder.attributes.state ? [editor.setAttribute(holder, 'state', 'initial')] : []),
    ...(target ? [removal(file.text, target.start, target.end)] : []),
  ]);
}

function unitLines(writing: Writing, entry: TextEntry, number: number, lose: Lose): XmlLines {
  const { file, context, isSource } = writing;
  const source = sourceOrSelf(entry, context) as TextEntry;
  const [data, codes] = [dataOf(source), codesOf(writing, source)];
  const state = stateAttribute(writing, entry);
  const texts = [
    `<source>${contentOf(writing, source, data, codes, isSource ? lose : ignoreLoss)}</source>`,
  ];
  if (!isSource)
    texts.push(
      `<target${file.version === 1 ? state : ''}>${contentOf(writing, entry, data, codes, lose)}</target>`,
    );

  const name = escapeAttribute(entry.name, lose);
  const description = entry.description ?? source.description;
  const notes = description ? [`<note>${escapeXml(description)}</note>`] : [];
  // Other tools may otherwise trim and collapse white space.
  const space =
    file.origin !== 'angular' && /^\s|\s$|\s\s|[\n\t]/.test(`${source.text}|${entry.text}`)
      ? ' xml:space="preserve"'
      : '';
  if (file.version === 1) {
    return [
      `<trans-unit id="${name}"${file.origin === 'angular' ? ' datatype="html"' : space}>`,
      [...texts, ...notes],
      '</trans-unit>',
    ];
  }
  const identity = /^[\p{L}\d_.:-]+$/u.test(name)
    ? `id="${name}"`
    : `id="unit-${number}" name="${name}"`;
  const children = [
    ...(description ? ['<notes>', notes, '</notes>'] : []),
    `<segment${state}>`,
    texts,
    '</segment>',
  ];
  return [`<unit ${identity}${space}>`, children, '</unit>'];
}
