// VoerkaI18n's `{name}`, `{}` and `{ name | formatter(1) }`, and plurals as arrays.
import { pluralCategory } from '../../locale/index.ts';
import {
  type MessageElement,
  type MessageSyntax,
  PIPE,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import {
  argument,
  argumentName,
  elementsOf,
  hoistPlural,
  ignoreLoss,
  literal,
  type Lose,
  pluralOf,
  tagsAsText,
  type ValueElement,
  withoutBranches,
} from '../convert/index.ts';
import { shapeOf, splitAt } from '../dialect/elements.ts';
import { markupAsTags } from '../dialect/tags.ts';

/** A message, or its forms for 0, 1, 2 and so on. The last one is for every larger count. */
export type VoerkaText = string | string[];

const placeholder = /\{[ \t]*(?:([\p{L}\d_$]+)[ \t]*)?(\|[^{}]*)?\}/gu;
/** Exact matches above this are not written, since every count below needs a form. */
const largestForm = 200;

/** A placeholder without a name takes the next value, and `$count` marks the plural's count. */
function sentenceOf(text: string): MessageElement[] {
  let position = 0;
  return splitAt(text, placeholder, ([spelling, variable, pipes]) => {
    const name = variable ? argumentName(variable.replace(/^\$/, '')) : `${position++}`;
    if (!pipes) return [argument(name)];
    const [element] = elementsOf(`{${name} ${pipes}}`, { extensions: true }, ignoreLoss);
    return [element?.type === PIPE ? element : literal(spelling)];
  });
}

/** The library takes the first number that it is given, which the key is the best guide to. */
function countOf(key: string, forms: string[]): string {
  const texts = [key, ...forms].join('\n');
  const marked = /\{\s*\$([\p{L}\d_]+)/u.exec(texts)?.[1];
  const names = [...shapeOf(sentenceOf(key)).arguments];
  const ofLastForm = [...shapeOf(sentenceOf(forms.at(-1) ?? '')).arguments];
  const all = names.length > 0 ? names : ofLastForm;
  return marked ?? all.find((name) => /^(count|n|num\w*)$/.test(name)) ?? all.at(-1) ?? 'count';
}

export function fromVoerka(key: string, text: VoerkaText, syntax: MessageSyntax): string {
  const parse = (form: string) =>
    syntax.markup === 'text'
      ? sentenceOf(form)
      : markupAsTags(sentenceOf(form), { attributes: false });
  if (typeof text === 'string') return printMessage(parse(text), syntax);
  if (text.every((form) => form === '')) return '';
  const forms = text.map((form, count): [string, MessageElement[]] => [
    count === text.length - 1 ? 'other' : `=${count}`,
    parse(form),
  ]);
  return printMessage([pluralOf(countOf(key, text), forms)], syntax);
}

interface Target {
  key: string;
  locale: string;
  syntax: MessageSyntax;
  old?: VoerkaText;
}

export function toVoerka(
  icu: string,
  { key, locale, syntax, old }: Target,
  lose: Lose,
): VoerkaText {
  const elements = elementsOf(icu, { ...syntax, extensions: true }, lose);
  const plural = hoistPlural(elements, locale, lose);
  const oldForms = [old ?? []].flat();
  const marked = new Set([key, ...oldForms].join().match(/(?<=\{ ?\$)[\p{L}\d_]+/gu));
  const spell = (sentence: MessageElement[], index = 0) => {
    const spelled = spellSentence(sentence, marked, lose);
    const before = oldForms[index];
    const isSame =
      before !== undefined && spellSentence(sentenceOf(before), marked, ignoreLoss) === spelled;
    return isSame ? before : spelled;
  };
  if (!plural) return spell(withoutBranches(elements, lose));

  const { forms } = plural;
  const selectorAt = (count: number) =>
    [`=${count}`, pluralCategory(locale, count)].find((selector) => forms.has(selector)) ?? 'other';
  const selectors = Array.from({ length: largestForm + 1 }, (_, count) => selectorAt(count));
  const last = selectorAt(1_000_005);
  const isEndless = selectors
    .slice(100)
    .some((selector) => selector !== last && selector[0] !== '=');
  const length =
    selectors.findLastIndex(
      (selector, count) => selector !== last && (!isEndless || count <= 20 || selector[0] === '='),
    ) + 1;
  if (isEndless)
    lose(
      'unsupported',
      'VoerkaI18n has one form for all counts past a list, so those above 20 get the commonest.',
    );
  for (const selector of forms.keys()) {
    if (selector[0] === '=' && !selectors.includes(selector)) lose('plural-form', selector);
  }
  return [...selectors.slice(0, length), last].map((selector, index) =>
    spell(forms.get(selector)!, index),
  );
}

function spellSentence(sentence: MessageElement[], marked: Set<string>, lose: Lose): string {
  let position = 0;
  const pieces = tagsAsText(sentence).map((element) => {
    if (element.type === TYPE.literal) {
      if (element.value.search(placeholder) !== -1) {
        lose(
          'unsupported',
          'VoerkaI18n cannot escape braces, so it takes these for a placeholder.',
        );
      }
      return element.value;
    }
    const isPositional = /^\d+$/.test(element.value);
    if (isPositional && Number(element.value) !== position++) lose('argument-order');
    const name = isPositional ? '' : (marked.has(element.value) ? '$' : '') + element.value;
    return `{${name}${pipesOf(element, lose)}}`;
  });
  return pieces.join('');
}

function pipesOf(element: ValueElement, lose: Lose): string {
  if (element.type === TYPE.argument) return '';
  if (element.type === PIPE) return printMessage([{ ...element, value: '' }]).slice(1, -1);
  if (element.style) lose('argument-format', element.value);
  return ` | ${TYPE[element.type]}`;
}
