import { canonicalLocale } from '../../locale/index.ts';
import { loseInto } from '../convert/index.ts';
import type {
  Entry,
  FileContext,
  FormatData,
  Loss,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import type { Branch } from '../json/additions.ts';
import { applyEdits } from '../json/edit.ts';
import { planEdits } from '../json/plan.ts';
import { printString, type Style, styleOf } from '../json/style.ts';
import { type Container, parseJson, type Scalar } from '../json/tree.ts';
import { unlessFaulty } from '../problems.ts';
import { type ArbFile, openArb } from './file.ts';
import { fromArb, placeholderTypes, toArb, usesEscapes } from './text.ts';

export function writeArb(sections: Section[], context: WriteContext<string>): WriteResult<string> {
  const { entries = [], locale = context.sourceLocale } = sections[0] ?? {};
  const layout = context.layout?.trim() ? openArb(context.layout) : undefined;
  const model = unlessFaulty(context.model, openArb);
  const example = layout?.messages.length ? layout : (model ?? layout);
  const style = styleOf((example ?? openArb('{}')).tree);
  const base = layout ?? openArb(blankFile(locale, context.path, style));
  const escaping = usesEscapes(
    [layout, model].flatMap((file) => file?.messages.map(({ text }) => text) ?? []),
  );
  const existing = new Map(base.messages.map(({ name, text }) => [name, text]));

  const losses: Loss[] = [];
  const strings: Entry[] = [];
  const newMetadata = new Map<string, Branch>();
  for (const entry of entries) {
    const { name, text } = entry;
    const lose = loseInto(losses, locale, name);
    const old = existing.get(name);
    if (name.startsWith('@')) {
      if (text !== null)
        lose('unsupported', 'In ARB a name with @ is metadata, so the message is left out.');
      continue;
    }
    const isSame = old !== undefined && fromArb(old, context.syntax) === text;
    strings.push({
      name,
      text: isSame ? old : text && toArb(text, context.syntax, escaping, lose),
    });
    if (text === null) continue;
    if (old === undefined && !/^[a-z][\w$]*$/.test(name)) {
      lose(
        'unsupported',
        "Flutter's generator refuses a key that is not the name of a Dart method.",
      );
    }
    const isDescribed = base.metadata.has(`@${name}`);
    const about =
      old === undefined &&
      !isDescribed &&
      locale === context.sourceLocale &&
      metadataOf(entry, text, context, style);
    if (about) newMetadata.set(`@${name}`, about);
    // Metadata is listed like a message, so that what is new goes after it.
    if (about || isDescribed) strings.push({ name: `@${name}`, text: about ? '' : null });
  }
  const edits = planEdits(headerOf(base).concat(strings), base, {
    nested: false,
    newValue: ({ name }, text) => newMetadata.get(name) ?? printString(text, style),
  });
  for (const { key } of [...edits.removed]) {
    const about = base.metadata.get(`@${key}`);
    if (about) edits.removed.add(about.member);
  }
  return { content: applyEdits(base.tree, edits, style), losses };
}

/** The `@@` keys at the top, which stay there. */
function headerOf({ outline: { slots } }: ArbFile): Entry[] {
  const end = slots.findIndex(({ name }) => !name.startsWith('@@'));
  return slots.slice(0, end === -1 ? undefined : end).map(({ name }) => ({ name, text: null }));
}

/** Flutter wants `@@locale` spelled as in the file's name. */
function blankFile(locale: string, path: string, { indent, colon, lineEnd }: Style): string {
  const words = path.replace(/^.*[/\\]|\.[^.]*$/g, '').split('_');
  const endings = words.map((_, index) => words.slice(index).join('_'));
  const spelling = endings.find((ending) => canonicalLocale(ending) === locale) ?? locale;
  return ['{', `${indent}"@@locale"${colon}"${spelling.replaceAll('-', '_')}"`, '}', ''].join(
    lineEnd,
  );
}

function metadataOf(
  entry: Entry,
  text: string,
  { syntax }: FileContext,
  style: Style,
): Branch | undefined {
  const members: Branch['members'] = new Map();
  if (entry.description) members.set('description', printString(entry.description, style));

  const stored = (entry.formatData?.arb as FormatData | undefined)?.placeholders;
  const declared = typeof stored === 'string' ? unlessFaulty(stored, parseJson) : undefined;
  const placeholders = declared
    ? (branchOf(declared.root, declared.text) as Branch).members
    : new Map();
  for (const [name, type] of placeholderTypes(text, syntax)) {
    const about: Branch | string = type
      ? { type: 'object', members: new Map([['type', `"${type}"`]]) }
      : '{}';
    if (!placeholders.has(name)) placeholders.set(name, about);
  }
  if (placeholders.size > 0) members.set('placeholders', { type: 'object', members: placeholders });
  return members.size > 0 ? { type: 'object', members } : undefined;
}

function branchOf(value: Scalar | Container, text: string): Branch | string {
  if (value.type === 'scalar' || (value.owner && value.members.length === 0)) {
    return text.slice(value.start, value.end);
  }
  const members = value.members.map(
    (member) => [member.key, branchOf(member.value, text)] as const,
  );
  return { type: value.type, members: new Map(members) };
}
