import { loseInto } from '../convert/index.ts';
import type { Entry, FormatData, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import type { Branch } from '../json/additions.ts';
import { applyEdits } from '../json/edit.ts';
import type { Edits } from '../json/plan.ts';
import { printString, type Style, styleOf } from '../json/style.ts';
import type { Container } from '../json/tree.ts';
import { openVoerka, type Translation, type Unit } from './file.ts';
import { fromVoerka, toVoerka, type VoerkaText } from './text.ts';

interface Writer {
  edits: Edits;
  style: Style;
  context: WriteContext<string>;
  losses: Loss[];
}

const idOf = (entry: Entry) => (entry.formatData?.voerka as FormatData | undefined)?.id;

/** Locales that no section names stay as they are. */
export function writeVoerka(
  sections: Section[],
  context: WriteContext<string>,
): WriteResult<string> {
  const { tree, units, isIdMap } = openVoerka(
    context.layout?.trim() ? context.layout : '{}\n',
    context.path,
  );
  const style = styleOf(tree);
  const edits: Edits = {
    replaced: new Map(),
    removed: new Set(),
    added: new Map(),
    predecessors: new Map(),
  };
  const writer: Writer = { edits, style, context, losses: [] };
  const existing = new Map(units.map((unit) => [unit.member.key, unit]));
  const spellings = new Map(
    units.flatMap(({ translations }) =>
      translations.map(({ locale, member }) => [locale, member.key] as const),
    ),
  );
  const source = sections.find(({ locale }) => locale === context.sourceLocale);
  const names = source && new Set(source.entries.map(({ name }) => name));
  for (const { member } of units) {
    if (names && !names.has(member.key)) edits.removed.add(member);
  }

  const newUnits = additionsTo(edits, tree.root);
  const ids = new Map<Branch, string>();
  for (const { locale, entries } of source
    ? [source, ...sections.filter((one) => one !== source)]
    : sections) {
    for (const entry of entries) {
      const unit = existing.get(entry.name);
      const id = idOf(entry);
      if (isIdMap) {
        if (!unit && typeof id === 'number') newUnits.set(entry.name, `${id}`);
      } else if (unit) {
        editUnit(writer, unit, entry, { locale, spelling: spellings.get(locale) ?? locale });
      } else if (entry.text !== null) {
        const branch = (newUnits.get(entry.name) as Branch | undefined) ?? {
          type: 'object',
          members: new Map(),
        };
        newUnits.set(entry.name, branch);
        if (typeof id === 'number') ids.set(branch, `${id}`);
        const text = textOf(writer, entry, locale);
        if (text !== undefined)
          branch.members.set(spellings.get(locale) ?? locale, valueOf(text, style));
      }
    }
  }
  for (const [branch, id] of ids) branch.members.set('$id', id);
  for (const [name, unit] of newUnits) {
    if (typeof unit !== 'string' && unit.members.size === 0) newUnits.set(name, '{}');
  }
  return { content: applyEdits(tree, edits, style), losses: writer.losses };
}

function additionsTo({ added }: Edits, container: Container): Branch['members'] {
  const branch = added.get(container) ?? { type: container.type, members: new Map() };
  added.set(container, branch);
  return branch.members;
}

/** Undefined where nothing is to be written: the key itself is the source text. */
function textOf(
  { context, losses }: Writer,
  { name: key, text }: Entry,
  locale: string,
  old?: VoerkaText,
): VoerkaText | undefined {
  const { syntax, sourceLocale } = context;
  if (text === null) return undefined;
  if (old !== undefined && fromVoerka(key, old, syntax) === text) return old;
  if (locale === sourceLocale && fromVoerka(key, key, syntax) === text)
    return old === '' ? old : undefined;
  return toVoerka(text, { key, locale, syntax, old }, loseInto(losses, locale, key));
}

function editUnit(
  writer: Writer,
  unit: Unit,
  entry: Entry,
  { locale, spelling }: { locale: string; spelling: string },
): void {
  const { edits, style } = writer;
  const namesakes = unit.translations.filter((translation) => translation.locale === locale);
  const old = namesakes.at(-1);
  const text = textOf(writer, entry, locale, old?.text);
  if (text === undefined) {
    const holdsText = namesakes.length === 1 && [old!.text].flat().some(Boolean);
    if (holdsText) edits.removed.add(old!.member);
    return;
  }
  if (old && (text === old.text || replaceInPlace(edits, old, text))) return;

  const container = unit.member.value as Container;
  const others = unit.translations.filter(({ member }) => !edits.removed.has(member));
  const before = old ? others[others.indexOf(old) - 1] : others.at(-1);
  if (old) edits.removed.add(old.member);
  additionsTo(edits, container).set(spelling, valueOf(text, style));
  const predecessors = edits.predecessors.get(container) ?? new Map();
  edits.predecessors.set(container, predecessors.set(spelling, before?.member));
}

/** False where a list of forms comes, or changes its length. */
function replaceInPlace(
  { replaced }: Edits,
  { member: { value }, text: old }: Translation,
  text: VoerkaText,
): boolean {
  if (typeof text === 'string') {
    replaced.set(value, text);
    return true;
  }
  if (value.type === 'scalar' || old.length !== text.length) return false;
  text.forEach(
    (form, index) => form === old[index] || replaced.set(value.members[index]!.value, form),
  );
  return true;
}

function valueOf(text: VoerkaText, style: Style): Branch | string {
  if (typeof text === 'string') return printString(text, style);
  return {
    type: 'array',
    members: new Map(text.map((form, index) => [`${index}`, printString(form, style)])),
  };
}
