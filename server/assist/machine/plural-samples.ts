import { pluralCategory } from '../../../core/locale/index.ts';
import {
  type Choice,
  examplesOf,
  type Form,
  numberFor,
  sentencesOf,
} from '../../../core/message/parts/index.ts';
import type { Languages } from './providers/provider.ts';

/** A form that the translation needs, and the source's form to translate for it. */
export interface SampledForm extends Form {
  /** A number that picks the form, as `#` shows it. */
  sample: number;
  /** No other number does, so the sentence may spell it as a word. */
  isOnlyNumber: boolean;
}

/** How many numbers and arguments it shows. */
function valuesIn({ part }: Form): number {
  return sentencesOf(part).flatMap(({ text }) => text.match(/[#{]/g) ?? []).length;
}

/** The exact forms of a plural, and one for each category of the target language. */
export function sampledForms(plural: Choice, { source, target }: Languages): SampledForm[] {
  const { forms, offset } = plural;
  const type = plural.type === 'selectordinal' ? 'ordinal' : 'cardinal';
  const formNamed = (name: string) => forms.find(({ selector }) => selector === name);
  const other = formNamed('other')!;
  const sourceForm = (number: number) => formNamed(pluralCategory(source, number, type)) ?? other;

  const exact = forms
    .filter(({ selector }) => selector.startsWith('='))
    .map((form) => ({
      ...form,
      sample: Number(form.selector.slice(1)) - offset,
      isOnlyNumber: true,
    }));

  const categories = examplesOf(plural, target)
    .filter(
      ({ category }) => category === 'other' || numberFor(plural, category, target) !== undefined,
    )
    .map(({ category, numbers }): SampledForm => {
      const open = numbers.filter((number) => !formNamed(`=${number + offset}`));
      // Zero is the last choice, since engines like to write it as a word.
      const candidates = open.toSorted((a, b) => Number(a === 0) - Number(b === 0));
      // “One file” cannot stand for Russian's 1, 21, 31; “21 files” can.
      const fits = (form: Form): boolean =>
        form === other || (category !== 'other' && valuesIn(form) === valuesIn(other));
      const sample = candidates.find((number) => fits(sourceForm(number))) ?? candidates[0] ?? 2;
      const isOnlyNumber = open.length === 1 && Number.isInteger(sample) && sample <= 1000;
      return { ...sourceForm(sample), selector: category, sample, isOnlyNumber };
    });
  return [...exact, ...categories];
}
