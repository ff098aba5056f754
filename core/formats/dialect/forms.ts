// Plurals whose forms are strings side by side: `box_one` and `box_other`, or `box.one`.
import { allPluralCategories, pluralCategories, pluralExamples } from '../../locale/index.ts';
import type { MessageElement } from '../../message/index.ts';
import { type Forms, formsByCategory, type HoistedPlural, type Lose } from '../convert/index.ts';
import type { FileContext, ReadEntry } from '../format.ts';
import type { Message, Part } from './dialect.ts';
import { sourceShape } from './elements.ts';

export interface FormNaming {
  /** The message and the form that a string would be, going by its name alone. */
  split(name: string): { name: string; form: Omit<Part, 'string'> } | undefined;
  /** Finds the count in a string. */
  count: RegExp;
  /** A last word on strings that look like the forms of a source text. */
  accepts?(name: string, parts: Part[]): boolean;
}

/** Tells plural forms from keys that only end like one, such as `step_one` and `kind_other`. */
export function groupForms(
  strings: Map<string, ReadEntry>,
  naming: FormNaming,
  context: FileContext,
): Message[] {
  const candidates = new Map<string, Part[]>();
  for (const string of strings.values()) {
    const { name, form } = naming.split(string.name) ?? {};
    if (!name) continue;
    const parts = candidates.get(name) ?? [];
    candidates.set(name, parts);
    parts.push({ string, ...form });
  }
  const owners = new Map<ReadEntry, Message>();
  for (const [name, parts] of candidates) {
    if (!isPlural(name, parts, naming, context)) continue;
    const base = strings.get(name);
    const message = { name, parts: base ? [{ string: base }, ...parts] : parts };
    if (message.parts.some(({ string }) => owners.has(string))) continue;
    for (const { string } of message.parts) owners.set(string, message);
  }
  const messages = [...strings.values()].map(
    (string) => owners.get(string) ?? { name: string.name, parts: [{ string }] },
  );
  return [...new Set(messages)];
}

function isPlural(name: string, parts: Part[], naming: FormNaming, context: FileContext): boolean {
  const selectors = new Set(parts.map(({ selector }) => selector));
  if (selectors.size < parts.length || naming.accepts?.(name, parts) === false) return false;
  if (context.locale !== context.sourceLocale) {
    if (parts.some(({ string }) => context.sourceEntry(string.name))) return false;
    const source = sourceShape(name, context);
    if (source?.count !== undefined || source?.arguments.has('count')) return true;
  }
  if (parts.some(({ string, ordinal }) => ordinal || naming.count.test(string.text ?? '')))
    return true;
  if (parts.some(({ legacy, string }) => legacy && /\d$/.test(string.name))) return false;
  const everyday = wholeNumberCategories(context.locale ?? context.sourceLocale);
  const isComplete = everyday.every((category) => selectors.has(category));
  return parts.length > 1 ? isComplete || selectors.has('other') : Boolean(parts[0]!.legacy);
}

/** The categories that counts up to 1,000 fall into, in CLDR's order. */
export function wholeNumberCategories(locale: string): string[] {
  return pluralExamples(locale)
    .filter(({ numbers: [first = 0.5] }) => Number.isInteger(first) && first <= 1000)
    .map(({ category }) => category);
}

/** For libraries that show `zero` at 0 in every language. */
export function selectorOf(suffix: string, locale: string): string {
  return suffix === 'zero' && !pluralCategories(locale).includes('zero') ? '=0' : suffix;
}

interface FormRules {
  /** The library shows `zero` at 0 in every language. */
  zeroIsExact: boolean;
  /** It does not turn to `other`, so even the French form for millions has to be there. */
  needsAll?: boolean;
}

/** The sentence for each form that a file needs, in CLDR's order. */
export function formsBySuffix(
  plural: HoistedPlural,
  locale: string,
  lose: Lose,
  { zeroIsExact, needsAll }: FormRules,
): Forms {
  const categories: string[] =
    needsAll || plural.type === 'ordinal'
      ? pluralCategories(locale, plural.type)
      : [...wholeNumberCategories(locale), 'other'];
  const other = plural.forms.get('other')!;
  const forms = new Map(plural.forms);
  // In French 0 is `one`, so `=1` alone needs a form for 0 beside it.
  const one = pluralExamples(locale, plural.type).find(({ category }) => category === 'one');
  if (zeroIsExact && forms.has('=1') && !forms.has('=0') && one?.label === '0–1') {
    forms.set('=0', forms.get('one') ?? other);
  }
  const found = formsByCategory({ ...plural, forms }, locale, lose, { zeroIsExact });
  const sentenceOf = (category: string): MessageElement[] | undefined =>
    found.get(category) ?? (categories.includes(category) ? other : undefined);
  return new Map(
    allPluralCategories.flatMap((category) => {
      // A form that the language never picks is kept, unless it would now be shown at 0.
      const sentence =
        sentenceOf(category) ?? (category === 'zero' ? undefined : forms.get(category));
      return sentence ? [[category, sentence] as const] : [];
    }),
  );
}
