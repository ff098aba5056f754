import { belongsInSourceFile, planChanges, type TextEntry } from '../changes.ts';
import { type Lose, loseInto, signatureToWrite, sourceOrSelf } from '../convert/index.ts';
import type { Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { applySplices, lineEndOf, removal, type Splice } from '../splice.ts';
import { type Catalog, parseCatalog } from './catalog.ts';
import { formsOf } from './forms.ts';
import { styleOf } from './placeholders.ts';
import { pluralFormsFor } from './plural-forms.ts';
import { dataOf, entryOf, nameOf } from './read.ts';
import { type Comment, fieldLines, parseUnits, type Unit } from './units.ts';

interface Writing {
  text: string;
  catalog: Catalog;
  lineEnd: string;
  width: number;
}

const usualWidth = 79;

export function writePo([section]: Section[], context: WriteContext<string>): WriteResult<string> {
  const locale = section?.locale ?? context.sourceLocale;
  const entries = section?.entries ?? [];
  const text = context.layout ?? headerFor(locale, context.model);
  const catalog = parseCatalog(text, { ...context, locale });
  const held = catalog.units
    .filter(({ obsolete }) => !obsolete)
    .map((unit) => ({ ...entryOf(unit, catalog), unit }));
  const plan = planChanges(held, entries, (old, { state }) => {
    return (
      old.state !== undefined &&
      state !== undefined &&
      (old.state === 'draft') !== (state === 'draft')
    );
  });
  const keepsOut = catalog.isSource && context.layout !== undefined;
  const added = plan.added.filter(({ entry }) => !keepsOut || belongsInSourceFile(entry));
  const writing: Writing = {
    text,
    catalog,
    lineEnd: lineEndOf(text),
    width: widthOf(text, catalog),
  };

  const written = [...plan.changed.map(([, entry]) => entry), ...added.map(({ entry }) => entry)];
  const withFormula =
    written.some((entry) => isPlural(entry, catalog)) && addFormula(writing, locale);
  if (withFormula) return writePo([section!], { ...context, layout: withFormula });

  const losses: Loss[] = [];
  const splices = [
    ...plan.changed.flatMap(([old, entry]) =>
      change(writing, old.unit, entry, old.text, loseInto(losses, locale, entry.name)),
    ),
    ...plan.cleared.flatMap(({ unit, name }) =>
      change(writing, unit, { name, text: '', state: 'translated' }, null, () => {}),
    ),
  ];
  // msgfmt counts an obsolete entry as a duplicate of a live one.
  const addedNames = new Set(added.map(({ entry }) => entry.name));
  const revived = catalog.units.filter((unit) => unit.obsolete && addedNames.has(nameOf(unit)));
  for (const unit of [...plan.removed.map(({ unit }) => unit), ...revived])
    splices.push(unitRemoval(text, unit));

  const models = new Map(
    parseUnits(added.length > 0 ? (context.model ?? '') : '').map((unit) => [nameOf(unit), unit]),
  );
  for (const { entry, after } of added) {
    const lines = unitLines(
      writing,
      entry,
      models.get(entry.name)?.comments,
      loseInto(losses, locale, entry.name),
    );
    const previous = after?.unit ?? catalog.header;
    const inserted = (previous ? ['', '', ...lines] : [...lines, '', '']).join(writing.lineEnd);
    splices.push({ start: previous?.end ?? 0, end: previous?.end ?? 0, text: inserted });
  }
  return { content: applySplices(text, splices), losses };
}

function headerFor(locale: string, model: string | undefined): string {
  const fields = [
    `Language: ${locale.replace('-', '_')}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    `Plural-Forms: ${pluralFormsFor(locale)}`,
    ...(/^"(X-Generator: .*lingui.*)\\n"/im.exec(model ?? '')?.slice(1) ?? []),
  ];
  return ['msgid ""', ...fieldLines('msgstr', `${fields.join('\n')}\n`, usualWidth), ''].join('\n');
}

/** The file with a formula in its header, where it has none and no plural relies on that. */
function addFormula({ text, catalog, lineEnd }: Writing, locale: string): string | undefined {
  const { header, hasFormula, units } = catalog;
  if (
    hasFormula ||
    catalog.isSource ||
    units.some(({ plural, forms }) => plural && forms[0]!.value)
  )
    return undefined;
  if (!header) return `${headerFor(locale, undefined)}\n`.replaceAll('\n', lineEnd) + text;
  const { value, start, end } = header.forms[0]!;
  const kept = value.split('\n').filter((line) => line && !/^Plural-Forms:/i.test(line));
  const lines = fieldLines(
    'msgstr',
    [...kept, `Plural-Forms: ${pluralFormsFor(locale)}`, ''].join('\n'),
    Infinity,
  );
  return applySplices(text, [{ start, end, text: lines.join(lineEnd) }]);
}

/** A file written with `--no-wrap` has long lines that could have been broken. */
function widthOf(text: string, { units }: Catalog): number {
  const isUnwrapped = ({ id }: Unit) =>
    /^msgid ".{80,}"$/.test(text.slice(id.start, id.end)) && id.value.includes(' ');
  return units.some(isUnwrapped) ? Infinity : usualWidth;
}

function isPlural(entry: TextEntry, { context, holdsIcu }: Catalog): boolean {
  const data = dataOf(sourceOrSelf(entry, context));
  return data
    ? data.plural !== undefined
    : !holdsIcu && signatureToWrite(entry, context).count !== undefined;
}

const keywordOf = (plural: boolean, position: number) =>
  plural ? `msgstr[${position}]` : 'msgstr';

function change(
  writing: Writing,
  unit: Unit,
  entry: TextEntry,
  oldText: string | null,
  lose: Lose,
): Splice[] {
  const { catalog, lineEnd, width } = writing;
  const wasFuzzy = unit.flags.includes('fuzzy');
  const fuzzy = !catalog.isSource && entry.text !== '' && entry.state === 'draft';
  const splices = fuzzy === wasFuzzy ? [] : setFuzzy(writing, unit, fuzzy);
  if (oldText === entry.text) return splices;

  const plural = unit.plural !== undefined;
  const style = styleOf(unit.flags, [unit.id.value, unit.plural?.value ?? '']);
  const forms = formsOf(entry, { id: unit.id.value, isPlural: plural, style }, catalog, lose);
  const last = unit.forms.at(-1)!;
  forms.forEach((form, position) => {
    const field = unit.forms[position];
    const lines = fieldLines(keywordOf(plural, position), form, width).join(lineEnd);
    if (!field) splices.push({ start: last.end, end: last.end, text: lineEnd + lines });
    else if (field.value !== form)
      splices.push({ start: field.start, end: field.end, text: lines });
  });
  if (unit.forms.length > forms.length)
    splices.push({ start: unit.forms[forms.length - 1]!.end, end: last.end, text: '' });
  return splices;
}

function setFuzzy({ text, lineEnd }: Writing, unit: Unit, fuzzy: boolean): Splice[] {
  const flagLines = unit.comments.filter(({ kind }) => kind === ',');
  const previousIds = unit.comments.filter(({ kind }) => kind === '|');
  if (fuzzy) {
    const [flags] = flagLines;
    if (flags) return [{ start: flags.start, end: flags.end, text: `#, fuzzy, ${flags.text}` }];
    const { start } = previousIds[0] ?? unit.context ?? unit.id;
    return [{ start, end: start, text: `#, fuzzy${lineEnd}` }];
  }
  return [...flagLines, ...previousIds].map(({ kind, text: flags, start, end }) => {
    const kept =
      kind === ','
        ? flags
            .split(',')
            .map((flag) => flag.trim())
            .filter((flag) => flag !== 'fuzzy')
        : [];
    return kept.length > 0
      ? { start, end, text: `#, ${kept.join(', ')}` }
      : removal(text, start, end);
  });
}

/** With the blank line before it. */
function unitRemoval(text: string, { start, end }: Unit): Splice {
  let from = start;
  while (from > 0 && /\s/.test(text.charAt(from - 1))) from--;
  // White space at the end of the line before belongs to that line.
  while (from < start && !/[\r\n]/.test(text.charAt(from))) from++;
  return { start: from, end, text: '' };
}

function unitLines(
  { catalog, width }: Writing,
  entry: TextEntry,
  modelComments: Comment[] | undefined,
  lose: Lose,
): string[] {
  const source = sourceOrSelf(entry, catalog.context);
  const data = dataOf(source) ?? {};
  const hasContext = data.context !== undefined && entry.name.startsWith(`${data.context}|`);
  const id = hasContext ? entry.name.slice(data.context!.length + 1) : entry.name;
  const plural = isPlural(entry, catalog);
  const forms = formsOf(entry, { id, isPlural: plural }, catalog, lose);
  const isDraft = entry.state === 'draft' && !catalog.isSource && entry.text !== '';
  const flags = [...(isDraft ? ['fuzzy'] : []), ...(data.flags ?? [])];
  const ids = plural ? [id, data.plural ?? id] : [id];
  // The source locale's file needs no msgstr that only repeats its msgid.
  const repeatsId =
    catalog.isSource &&
    dataOf(source) &&
    forms.length === ids.length &&
    forms.every((form, index) => form === ids[index]);
  return [
    ...((entry.description ?? source.description)?.split(/\r\n?|\n/).map((line) => `#. ${line}`) ??
      []),
    ...(modelComments ?? []).filter(({ kind }) => kind === ':').map(({ text }) => `#: ${text}`),
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
    ...(hasContext ? fieldLines('msgctxt', data.context!, width) : []),
    ...ids.flatMap((value, index) => fieldLines(index ? 'msgid_plural' : 'msgid', value, width)),
    ...forms.flatMap((form, position) =>
      fieldLines(keywordOf(plural, position), repeatsId ? '' : form, width),
    ),
  ];
}
