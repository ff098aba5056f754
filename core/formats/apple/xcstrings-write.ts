import type { TextEntry } from '../changes.ts';
import { directivesIn, loseInto } from '../convert/index.ts';
import type { Entry, FileContext, Loss, Section, WriteContext, WriteResult } from '../format.ts';
import type { Container } from '../json/tree.ts';
import { applySplices } from '../splice.ts';
import { at, type CatalogEditor, catalogEditor, type Json } from './catalog-json.ts';
import { type AppleMessage, type Variable, writeMessage } from './message.ts';
import { type CatalogKey, type Localization, parseCatalog, unitsOf } from './xcstrings-read.ts';

const emptyFile = (locale: string) =>
  `{\n  "sourceLanguage" : ${JSON.stringify(locale)},\n  "strings" : {\n\n  },\n  "version" : "1.0"\n}\n`;

/** Locales without a section stay as they are. */
export function writeXcstrings(
  sections: Section[],
  context: WriteContext<string>,
): WriteResult<string> {
  const text = context.layout ?? emptyFile(context.sourceLocale);
  const { root, strings, keys, sourceLocale } = parseCatalog(text, context);
  const editor = catalogEditor(text, root);
  const losses: Loss[] = [];
  const wanted = new Map(
    sections.map(({ locale, entries }) => [
      locale,
      new Map(entries.map((entry) => [entry.name, entry])),
    ]),
  );
  const spellings = new Map(
    keys.flatMap(({ byLocale }) =>
      [...byLocale].map(([locale, one]) => [locale, one.spelling] as const),
    ),
  );

  function localizationOf(locale: string, entry: TextEntry, key?: CatalogKey): Json {
    const source = wanted.get(sourceLocale)?.get(entry.name) ?? context.sourceEntry(entry.name);
    const held = key?.byLocale.get(sourceLocale)?.entry;
    const sourceEntry = () =>
      source?.text == null
        ? held
        : { ...source, formatData: source.formatData ?? held?.formatData };
    const own: FileContext = { ...context, locale, sourceLocale, sourceEntry };
    const old = key?.byLocale.get(locale);
    const message = writeMessage(entry, own, loseInto(losses, locale, entry.name), old?.entry);
    return jsonOf(message, stateOf(entry), at(old?.node, 'substitutions') !== undefined);
  }

  function updateKey(key: CatalogKey): void {
    const { key: name, value } = key.member;
    const added: [string, Json][] = [];
    for (const [locale, entries] of wanted) {
      const [entry, old] = [entries.get(name), key.byLocale.get(locale)];
      if (entry?.text == null) {
        const isDisputed = key.repeats.some(({ spelling }) => spelling === old?.spelling);
        if (old?.member && old.entry.text && !isDisputed) editor.remove(old.member);
      } else if (old && entry.text === (old.entry.text ?? '')) {
        restate(editor, old, entry);
      } else if (old?.node) {
        editor.replace(old.node, localizationOf(locale, entry as TextEntry, key));
      } else {
        added.push([
          spellings.get(locale) ?? locale,
          localizationOf(locale, entry as TextEntry, key),
        ]);
      }
    }
    const localizations = at(value, 'localizations');
    if (localizations?.type === 'object')
      for (const member of added) editor.add(localizations, ...member);
    else if (added.length > 0)
      editor.add(value as Container, 'localizations', Object.fromEntries(added));
  }

  for (const key of keys) {
    if (wanted.get(sourceLocale)?.has(key.member.key) === false) editor.remove(key.member);
    else updateKey(key);
  }
  const heldNames = new Set(strings.members.map(({ key }) => key));
  for (const name of new Set(
    sections.flatMap(({ entries }) => entries.map((entry) => entry.name)),
  )) {
    if (heldNames.has(name)) continue;
    const entries = new Map([...wanted].map(([locale, byName]) => [locale, byName.get(name)]));
    if ([...entries.values()].every((entry) => entry?.text == null)) continue;
    // Without its source text, Xcode would take the key for it.
    if (!entries.get(sourceLocale)) entries.set(sourceLocale, context.sourceEntry(name));
    const localizations = [...entries].flatMap(([locale, entry]) => {
      return entry?.text == null
        ? []
        : [[spellings.get(locale) ?? locale, localizationOf(locale, entry as TextEntry)] as const];
    });
    const comment = entries.get(sourceLocale)?.description;
    editor.add(strings, name, {
      ...(comment && { comment }),
      extractionState: 'manual',
      localizations: Object.fromEntries(localizations),
    });
  }
  return { content: applySplices(text, editor.splices()), losses };
}

function stateOf({ text, state }: Entry): string {
  if (text === '') return 'new';
  return state === 'draft' ? 'needs_review' : 'translated';
}

function restate(editor: CatalogEditor, old: Localization, entry: Entry): void {
  if (
    !entry.text ||
    !old.entry.state ||
    !entry.state ||
    (old.entry.state === 'draft') === (entry.state === 'draft')
  )
    return;
  for (const unit of unitsOf(old.node)) {
    const state = at(unit, 'state');
    if (state) editor.replace(state, stateOf(entry));
  }
}

function jsonOf(
  { format, variables }: AppleMessage,
  state: string,
  prefersSubstitutions: boolean,
): Json {
  const unit = (value: string) => ({ stringUnit: { state, value } });
  const variations = ({ forms }: Variable, spell: (form: string) => string) => ({
    plural: Object.fromEntries([...forms].map(([category, form]) => [category, unit(spell(form))])),
  });
  const [first] = variables.values();
  if (!first) return unit(format);

  // Xcode varies a whole sentence only by a number that it shows, and its only one.
  const isWhole = /^%(1\$)?#@[^@]*@$/.test(format) && first.position === 1;
  const shown = [...first.forms.values()].flatMap(directivesIn).filter(({ spec }) => spec !== '%');
  if (
    isWhole &&
    !prefersSubstitutions &&
    shown.length > 0 &&
    shown.every(({ position, spec }) => (position ?? 1) === 1 || spec === '@')
  ) {
    return { variations: variations(first, (form) => form) };
  }
  const substitutions = [...variables].map(([name, variable]) => {
    const { position: argNum = 1, spec: formatSpecifier } = variable;
    const withArg = (form: string) => {
      const own = directivesIn(form).filter(
        ({ spec, position }) => spec === formatSpecifier && (position ?? argNum) === argNum,
      );
      return applySplices(
        form,
        own.map(({ start, end }) => ({ start, end, text: '%arg' })),
      );
    };
    return [name, { argNum, formatSpecifier, variations: variations(variable, withArg) }] as const;
  });
  return { ...unit(format), substitutions: Object.fromEntries(substitutions) };
}
