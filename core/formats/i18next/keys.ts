// What i18next says with the end of a key: plural forms, ordinals and contexts.
import type { MessageElement } from '../../message/index.ts';
import { hoistPlural, withoutBranches } from '../convert/index.ts';
import type { Message, Part, Writing } from '../dialect/dialect.ts';
import { shapeOf, sourceShape, withCase } from '../dialect/elements.ts';
import {
  type FormNaming,
  formsBySuffix,
  groupForms,
  selectorOf,
  wholeNumberCategories,
} from '../dialect/forms.ts';
import type { FileContext, ReadEntry } from '../format.ts';
import { spellText } from './text.ts';

const formSuffix = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other|plural|[0-5])$/s;
/** Nothing tells the context in `friend_male` from the name in `save_button` but the word. */
const contextWords =
  /^(?:male|female|masculine|feminine|neuter|neutral|nonbinary|formal|informal)$/;
/** `gender_male` is the label of a choice. */
const choiceName = /(?:gender|sex|voice|tone|style)s?$/i;
/** Where the numbered forms are not in CLDR's order. */
const legacyOrders = new Map([
  ['sl', ['other', 'one', 'two', 'few']],
  ['lv', ['one', 'other', 'zero']],
]);

function legacyOrder(locale: string): string[] {
  return legacyOrders.get(locale.split('-')[0]!) ?? wholeNumberCategories(locale);
}

export function groupKeys(strings: Map<string, ReadEntry>, context: FileContext): Message[] {
  return withContexts(groupForms(strings, namingIn(strings, context), context), context);
}

function namingIn(strings: Map<string, ReadEntry>, context: FileContext): FormNaming {
  const locale = context.locale ?? context.sourceLocale;
  const numbered = legacyOrder(locale);
  const hasCardinals = (stem: string) => strings.has(`${stem}_one`) || strings.has(`${stem}_other`);
  const sourceHas = (name: string) => locale !== context.sourceLocale && context.sourceEntry(name);
  return {
    count: /\{\{-?\s*count\s*[,}]/,
    split(name) {
      const [, stem, ordinal, suffix] = formSuffix.exec(name) ?? [];
      if (!stem || !suffix) return undefined;
      if (ordinal) {
        if (!/^[a-z]{3,5}$/.test(suffix)) return undefined;
        // One key cannot be both, so ordinals beside cardinals keep their suffix.
        const isApart = hasCardinals(stem) || sourceHas(stem + ordinal);
        return { name: isApart ? stem + ordinal : stem, form: { selector: suffix, ordinal: true } };
      }
      if (suffix === 'plural') {
        return strings.has(stem)
          ? { name: stem, form: { selector: 'other', legacy: true } }
          : undefined;
      }
      if (suffix.length > 1) return { name: stem, form: { selector: selectorOf(suffix, locale) } };
      const selector = numbered[Number(suffix)];
      const isNumbered = numbered.length !== 2 && strings.has(`${stem}_0`);
      return selector && isNumbered && !strings.has(`${stem}_${numbered.length}`)
        ? { name: stem, form: { selector, legacy: true } }
        : undefined;
    },
  };
}

/** Joins `friend_male` and `friend_female` with `friend`. */
function withContexts(messages: Message[], context: FileContext): Message[] {
  const byName = new Map(messages.map((message) => [message.name, message]));
  const isTranslation = context.locale !== context.sourceLocale;
  const joined = new Map<string, Message>();
  for (const message of messages) {
    const cut = message.name.lastIndexOf('_');
    const [stem, variant] = [message.name.slice(0, cut), message.name.slice(cut + 1)];
    const isContext = () =>
      (contextWords.test(variant) && byName.has(stem) && !choiceName.test(stem)) ||
      (variant !== 'other' && sourceShape(stem, context)?.select?.cases.includes(variant));
    const joins = cut > 0 && !(isTranslation && context.sourceEntry(message.name)) && isContext();
    const name = joins ? stem : message.name;
    const parts = joins ? message.parts.map((part): Part => ({ ...part, variant })) : message.parts;
    const earlier = joined.get(name)?.parts;
    joined.set(name, { name, parts: earlier ? earlier.concat(parts) : parts });
  }
  return [...joined.values()];
}

export function printKeys(
  name: string,
  elements: MessageElement[],
  writing: Writing,
): Map<string, string> {
  const { select } = shapeOf(elements);
  if (!select) return new Map(printForms(name, elements, writing));
  if (select.name !== 'context') {
    const sentence = `i18next picks a case by "context", so the app has to pass {${select.name}} under that name.`;
    writing.lose('unsupported', sentence);
  }
  const cases = ['other', ...select.cases.filter((value) => value !== 'other')];
  return new Map(
    cases.flatMap((value) => {
      const stem = value === 'other' ? name : `${name}_${value}`;
      return printForms(stem, withCase(elements, select.name, value), writing);
    }),
  );
}

function printForms(
  name: string,
  elements: MessageElement[],
  writing: Writing,
): [string, string][] {
  const { locale, lose } = writing;
  const plural = hoistPlural(elements, locale, lose, { ordinals: true });
  if (!plural) return [[name, spellText(withoutBranches(elements, lose), writing)]];

  const isOrdinal = plural.type === 'ordinal';
  const forms = formsBySuffix(plural, locale, lose, {
    zeroIsExact: !isOrdinal && !writing.legacy,
    needsAll: true,
  });
  const keys = isOrdinal
    ? suffixed(`${name.replace(/_ordinal$/, '')}_ordinal`, [...forms.keys()])
    : writing.legacy
      ? legacyKeys(name, writing)
      : suffixed(name, [...forms.keys()]);
  return keys.map(([key, category]) => [
    key,
    spellText(forms.get(category) ?? forms.get('other')!, writing),
  ]);
}

function suffixed(stem: string, categories: string[]): [key: string, category: string][] {
  return categories.map((category) => [`${stem}_${category}`, category]);
}

function legacyKeys(
  name: string,
  { locale, previous }: Writing,
): [key: string, category: string][] {
  const order = legacyOrder(locale);
  const hadPlural = previous?.parts.some(({ string }) => string.name === `${name}_plural`);
  if (order.length !== 2 && !hadPlural) {
    return order.map((category, index) => [`${name}_${index}`, category]);
  }
  return [
    [name, 'one'],
    [`${name}_plural`, 'other'],
  ];
}
