import { pluralExamples, type PluralExample } from '../../locale/plurals.ts';
import { blankOf, type Choice, type Form, type Part } from './parts.ts';

/** Nested plurals multiply, and nobody fills in more inputs than this. */
const MOST_INPUTS = 120;

export interface FormRules {
  locale: string;
  /** By argument, the cases that the source text selects by. */
  cases: Map<string, string[]>;
  /** For a source text: new forms get the text of `other`, and those the locale lacks go. */
  adopt?: boolean;
}

export function examplesOf({ type }: Pick<Choice, 'type'>, locale: string): PluralExample[] {
  return pluralExamples(locale, type === 'selectordinal' ? 'ordinal' : 'cardinal');
}

/** A number that picks this form of a plural. Undefined for a form that the locale never shows. */
export function numberFor(choice: Choice, selector: string, locale: string): number | undefined {
  if (selector.startsWith('=')) return Number(selector.slice(1));
  const numbers = examplesOf(choice, locale)
    .find(({ category }) => category === selector)
    ?.numbers.map((number) => number + choice.offset)
    .filter((number) => !choice.forms.some((form) => form.selector === `=${number}`));
  return numbers?.find((number) => number > choice.offset) ?? numbers?.[0];
}

function selectorsOf(choice: Choice, { locale, cases, adopt }: FormRules): string[] {
  const own = choice.forms.map(({ selector }) => selector);
  const wanted =
    choice.type === 'select'
      ? (cases.get(choice.name) ?? [])
      : [
          ...own.filter((selector) => selector.startsWith('=')),
          ...examplesOf(choice, locale)
            .map(({ category }) => category)
            .filter((category) => numberFor(choice, category, locale) !== undefined),
        ];
  const selectors = new Set(adopt && choice.type !== 'select' ? wanted : [...wanted, ...own]);
  selectors.delete('other');
  return [...selectors, 'other'];
}

/** Gives each plural the forms of the locale, and each select the source's cases. */
export function withAllForms(root: Part, rules: FormRules): Part | undefined {
  let inputs = 0;

  function complete(part: Part): Part {
    if (inputs > MOST_INPUTS) return part;
    if (part.kind === 'choice') return completeChoice(part);
    inputs++;
    const choices = part.choices.map(({ chip, choice }) => ({
      chip,
      choice: completeChoice(choice),
    }));
    return { ...part, choices };
  }

  function completeChoice(choice: Choice): Choice {
    const own = new Map(choice.forms.map((form) => [form.selector, form]));
    const other = own.get('other')!;
    const added = rules.adopt ? other : { part: blankOf(other.part), keepsBlank: false };
    const forms = selectorsOf(choice, rules).map((selector): Form => {
      const { part, keepsBlank } = own.get(selector) ?? added;
      return { selector, part: complete(part), keepsBlank };
    });
    return { ...choice, forms };
  }

  const completed = complete(root);
  return inputs > MOST_INPUTS ? undefined : completed;
}

/** Adds a blank form for exactly this number. */
export function withExactForm(choice: Choice, number: number): Choice {
  const part = blankOf(choice.forms.at(-1)!.part);
  return {
    ...choice,
    forms: [{ selector: `=${number}`, part, keepsBlank: false }, ...choice.forms],
  };
}
