import { pluralExamples } from '../../locale/index.ts';
import { type MessageElement, TYPE } from '../../message/index.ts';
import { type Forms, pluralOf } from '../convert/index.ts';
import { quoted } from '../problems.ts';
import type { Part } from './dialect.ts';
import type { Warn } from './reader.ts';

type Sentences = Map<Part, MessageElement[]>;

/** A message's sentences by the case of its select. Those outside any case have no name. */
export type Variants = Map<string | undefined, Sentences>;

interface Joining {
  locale: string;
  names(): { count: string; select: string };
  warn: Warn;
}

const selectorOrder = ['=0', 'zero', 'one', 'two', 'few', 'many', 'other'];

/** One ICU message from the strings of a key: a select of plurals, as far as it has either. */
export function joinVariants(variants: Variants, joining: Joining): MessageElement[] {
  const cases = [...variants].map(([variant, sentences]) => {
    return [variant, { value: joinForms(sentences, joining) }] as const;
  });
  const other = (cases.find(([variant]) => variant === undefined) ?? cases.at(-1))?.[1];
  const named = cases.filter(([variant]) => variant !== undefined);
  if (!other || named.length === 0) return other?.value ?? [];
  const options = Object.fromEntries([...named, ['other', other]]);
  return [{ type: TYPE.select, value: joining.names().select, options }];
}

/** The string without a suffix stands in for each form that is missing. */
function joinForms(sentences: Sentences, { locale, names, warn }: Joining): MessageElement[] {
  const parts = [...sentences.keys()];
  const base = parts.find(({ selector }) => !selector);
  if (base && parts.length === 1) return sentences.get(base)!;

  const forms: Forms = new Map();
  for (const [{ selector }, sentence] of sentences) if (selector) forms.set(selector, sentence);
  const type = parts.some(({ ordinal }) => ordinal) ? 'ordinal' : 'cardinal';
  if (base) {
    const missing = pluralExamples(locale, type).filter(
      ({ category, numbers }) => !forms.has(category) && numbers[0]! < 1000,
    );
    for (const { category } of missing) forms.set(category, sentences.get(base)!);
    if (missing.length === 0) {
      const message = `${quoted(base.string.name)} is shown only without a count, which a plural always has. It stays in the file, but is not imported.`;
      warn(base.string, 'unused-form', message);
    }
  }
  const ordered = selectorOrder.filter((selector) => forms.has(selector));
  const branches = ordered.map((selector): [string, MessageElement[]] => [
    selector,
    forms.get(selector)!,
  ]);
  return [pluralOf(names().count, branches, type)];
}
