import { allPluralCategories, canonicalLocale } from '../../locale/index.ts';
import { directivesIn, isInteger, signatureOfPrintf } from '../convert/index.ts';
import type { Entry, FileContext, ReadEntry, ReadResult } from '../format.ts';
import { type Container, type Member, parseJson } from '../json/tree.ts';
import { FileError, quoted } from '../problems.ts';
import { applySplices } from '../splice.ts';
import { at, membersOf, scalarAt, stringAt } from './catalog-json.ts';
import { type AppleMessage, readMessage, type Variable } from './message.ts';

type Node = Member['value'];

export interface Localization {
  spelling: string;
  entry: ReadEntry;
  /** Its member of `localizations`. A source text that is only its key has none. */
  member?: Member;
  /** What holds the text: the localization itself, or its variation for other devices. */
  node?: Node;
}

export interface CatalogKey {
  member: Member;
  byLocale: Map<string, Localization>;
  repeats: Localization[];
}

export interface StringCatalog {
  root: Container;
  strings: Container;
  sourceSpelling: string;
  sourceLocale: string;
  keys: CatalogKey[];
}

/** The variable that stands for a plural of the whole sentence. */
const wholeSentence = 'count';

export function parseCatalog(content: string, context: FileContext): StringCatalog {
  const { root } = parseJson(content);
  const strings = at(root, 'strings');
  if (strings?.type !== 'object') {
    throw new FileError('not-messages', 'A string catalog needs an object "strings".', {
      line: root.line,
      column: root.column,
    });
  }
  const sourceSpelling = stringAt(root, 'sourceLanguage') ?? context.sourceLocale;
  const locales = new Map<string, string | undefined>();
  function localeOf(spelling: string, { line, column }: Node): string {
    const locale = locales.get(spelling) ?? canonicalLocale(spelling);
    if (!locale)
      throw new FileError('invalid-locale', `${quoted(spelling)} is not a locale code.`, {
        line,
        column,
      });
    locales.set(spelling, locale);
    return locale;
  }
  const sourceLocale = localeOf(sourceSpelling, root);

  function keyOf(member: Member): CatalogKey {
    const { key: name, value } = member;
    const description = stringAt(value, 'comment');
    const members = membersOf(at(value, 'localizations'));
    const own = members.find((one) => localeOf(one.key, one.value) === sourceLocale);

    function localization(
      spelling: string,
      one: Member | undefined,
      source: Entry | undefined,
    ): Localization {
      const locale = localeOf(spelling, value);
      const node = one && textNode(one.value);
      const isSource = locale === sourceLocale;
      const message =
        messageOf(node) ?? (isSource ? { format: name, variables: new Map() } : undefined);
      const read =
        message &&
        readMessage(name, message, { ...context, locale, sourceLocale, sourceEntry: () => source });
      const isDraft = unitsOf(node).some((unit) =>
        ['new', 'needs_review'].includes(stringAt(unit, 'state') ?? ''),
      );
      const state = isSource ? undefined : isDraft ? 'draft' : 'translated';
      const { line, column } = at(node, 'stringUnit', 'value') ?? node ?? value;
      return {
        spelling,
        member: one,
        node,
        entry: { name, text: null, ...read, state, description, line, column },
      };
    }
    const source = localization(sourceSpelling, own, context.sourceEntry(name));
    const key: CatalogKey = { member, byLocale: new Map([[sourceLocale, source]]), repeats: [] };
    for (const other of members.filter((one) => one !== own)) {
      const [locale, read] = [
        localeOf(other.key, other.value),
        localization(other.key, other, source.entry),
      ];
      if (key.byLocale.has(locale)) key.repeats.push(read);
      else key.byLocale.set(locale, read);
    }
    return key;
  }

  const translatable = strings.members.filter(({ key, value }) => {
    return key !== '' && value.type === 'object' && scalarAt(value, 'shouldTranslate') !== false;
  });
  return { root, strings, sourceSpelling, sourceLocale, keys: translatable.map(keyOf) };
}

function textNode(localization: Node): Node {
  const devices = at(localization, 'variations', 'device');
  return at(devices, 'other') ?? membersOf(devices)[0]?.value ?? localization;
}

/** Every `stringUnit` at any depth. */
export function unitsOf(node: Node | undefined): Node[] {
  return membersOf(node).flatMap(({ key, value }) =>
    key === 'stringUnit' ? [value] : unitsOf(value),
  );
}

function formsOf(node: Node | undefined): Map<string, string> {
  const plural = at(node, 'variations', 'plural');
  const forms = allPluralCategories.map(
    (category) => [category, stringAt(plural, category, 'stringUnit', 'value')] as const,
  );
  return new Map(forms.filter((form): form is [(typeof form)[0], string] => form[1] !== undefined));
}

function messageOf(node: Node | undefined): AppleMessage | undefined {
  const variables = new Map<string, Variable>();
  for (const { key, value } of membersOf(at(node, 'substitutions'))) {
    const position = Number(scalarAt(value, 'argNum')) || undefined;
    variables.set(key, {
      spec: stringAt(value, 'formatSpecifier') ?? 'lld',
      position,
      forms: formsOf(value),
    });
  }
  const format = stringAt(node, 'stringUnit', 'value');
  if (format !== undefined) return { format, variables };

  const forms = formsOf(node);
  if (![...forms.values()].some(Boolean)) return undefined;
  const { placeholders } = signatureOfPrintf([...forms.values()].reverse());
  let firstFree = 1;
  while (placeholders.some((one) => one.position === firstFree)) firstFree++;
  const { position = firstFree, spec = 'lld' } =
    placeholders.find((one) => isInteger(one.spec!)) ?? {};
  // These forms count their placeholders from the first, not from the variable's.
  const numbered = [...forms].map(([category, form]) => [category, withPositions(form)] as const);
  variables.set(wholeSentence, { spec, position, forms: new Map(numbered) });
  return { format: `%#@${wholeSentence}@`, variables };
}

function withPositions(form: string): string {
  let next = 1;
  const positions = directivesIn(form).filter(({ spec, position }) => spec !== '%' && !position);
  return applySplices(
    form,
    positions.map(({ start }) => ({ start: start + 1, end: start + 1, text: `${next++}$` })),
  );
}

export function readXcstrings(content: string, context: FileContext): ReadResult {
  const { keys, sourceSpelling } = parseCatalog(content, context);
  const sections = new Map<string, ReadEntry[]>([[sourceSpelling, []]]);
  for (const { byLocale, repeats } of keys) {
    for (const { spelling, entry } of [...byLocale.values(), ...repeats]) {
      if (!sections.has(spelling)) sections.set(spelling, []);
      sections.get(spelling)!.push(entry);
    }
  }
  return { sections: [...sections].map(([locale, entries]) => ({ locale, entries })) };
}
