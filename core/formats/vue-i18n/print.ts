import { pluralCategory, pluralExamples } from '../../locale/index.ts';
import { type MessageElement, TYPE } from '../../message/index.ts';
import { type HoistedPlural, hoistPlural, withoutBranches } from '../convert/index.ts';
import type { Writing } from '../dialect/dialect.ts';
import { formsInUse } from './parse.ts';
import { quote, splitForms } from './syntax.ts';

export function printText(elements: MessageElement[], writing: Writing): string {
  const plural = hoistPlural(elements, writing.locale, writing.lose);
  if (!plural) return spellForm(withoutBranches(elements, writing.lose), writing);

  const old = splitForms(writing.previous?.parts[0]?.string.text ?? '');
  const forms = formsByPosition(plural, old.forms.length, writing);
  const unused = forms.length === formsInUse ? old.forms.slice(formsInUse) : [];
  return [...forms, ...unused].join(old.separator ?? ' | ');
}

/** The forms for 0, 1 and more. Where a language needs others, they follow in CLDR's order. */
function formsByPosition(
  { forms }: HoistedPlural,
  formerCount: number,
  writing: Writing,
): string[] {
  const { locale, lose } = writing;
  const spelled = new Map(
    [...forms].map(([selector, sentence]) => [selector, padded(spellForm(sentence, writing))]),
  );
  const inCategory = (category: string) => spelled.get(category) ?? spelled.get('other')!;
  const at = (count: number) =>
    spelled.get(`=${count}`) ?? inCategory(pluralCategory(locale, count));

  const larger = pluralExamples(locale).filter(({ numbers }) =>
    numbers.some((count) => Number.isInteger(count) && count > 1 && count <= 1000),
  );
  const texts = larger.map(({ category }) => inCategory(category));
  const isUniform = new Set(texts).size === 1;
  const rest = isUniform
    ? [texts[0]!]
    : texts.filter((_, index) => larger[index]!.category !== 'one');
  if (!isUniform) {
    const names = larger.map(({ category }) => category).filter((category) => category !== 'one');
    lose(
      'unsupported',
      `vue-i18n needs pluralRules to pick among these forms: 0, 1, ${names.join(', ')}.`,
    );
  }
  for (const [selector, text] of spelled) {
    const isLost = /^=(?![01]$)/.test(selector) && !rest.includes(text);
    if (isLost) lose('plural-form', selector);
  }
  const needsZero = !isUniform || at(0) !== rest[0] || formerCount >= formsInUse;
  return [...(needsZero ? [at(0)] : []), at(1), ...rest];
}

/** The library trims each form, and refuses an empty one. */
function padded(form: string): string {
  if (form === '') return quote('');
  return form.replace(/^[ \n]|[ \n]$/g, quote);
}

function spellForm(sentence: MessageElement[], { spell, lose }: Writing): string {
  return spell(sentence, {
    // Only recent versions have escapes with a backslash, but all since 9 have literals.
    text: (value) => value.replace(/[{}@|]|\\(?![^{}@|\\ \n])/g, quote),
    value({ type, value: name }) {
      if (type !== TYPE.argument) lose('argument-format', name);
      if (!/^(?:\d+|[A-Za-z_]\w*)$/.test(name)) {
        lose('unsupported', `vue-i18n refuses a placeholder named {${name}}.`);
      }
      return `{${name}}`;
    },
    link({ spelling, target }, following) {
      const runsOn = /^[^ {}@|]/.test(following) && spelling.endsWith(target);
      return runsOn ? spelling.slice(0, -target.length) + quote(target) : spelling;
    },
  });
}
