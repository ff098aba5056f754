import { pluralExamples } from '../../locale/index.ts';
import { type MessageElement, TYPE } from '../../message/index.ts';
import { argument, literal, pluralOf } from '../convert/index.ts';
import type { Reading } from '../dialect/dialect.ts';
import { plainTextOf, shapeOf, splitAt } from '../dialect/elements.ts';
import { splitForms, tokenPattern, unquote } from './syntax.ts';

/** vue-i18n's own rule picks among at most three forms, in every language. */
export const formsInUse = 3;

const modifiers = new Map<string, (text: string) => string>([
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
  ['capitalize', (text) => text.charAt(0).toLocaleUpperCase() + text.slice(1)],
]);

export function parseText(text: string, reading: Reading): MessageElement[] {
  const { forms } = splitForms(text);
  if (forms.length === 1) return parseForm(text, reading);
  if (forms.includes('')) {
    reading.warn(
      'invalid-message',
      "vue-i18n refuses an empty plural form, so each | is imported as text. Write {'|'}.",
    );
    return parseForm(text, reading);
  }
  if (forms.length > formsInUse) {
    const message = `vue-i18n's own rule shows these ${forms.length} forms as 0, 1 and more, and so does Localoom. The others stay in the file. If the app has pluralRules, add them to the message.`;
    reading.warn('unused-form', message);
  }
  const sentences = forms.slice(0, formsInUse).map((form) => parseForm(form, reading));
  const one = pluralExamples(reading.locale).find(({ category }) => category === 'one');
  const singular = one?.label === '1' ? 'one' : '=1';
  const selectors = forms.length === 2 ? [singular, 'other'] : ['=0', singular, 'other'];
  return [
    pluralOf(
      countName(sentences, reading),
      selectors.map((selector, index) => [selector, sentences[index]!]),
    ),
  ];
}

/** The library passes the count as both `count` and `n`. The source text decides between them. */
function countName(sentences: MessageElement[][], reading: Reading): string {
  const shape = reading.source() ?? shapeOf(sentences.flat());
  return shape.count ?? (shape.arguments.has('n') && !shape.arguments.has('count') ? 'n' : 'count');
}

function parseForm(form: string, reading: Reading): MessageElement[] {
  const text = form.replace(tokenPattern, '');
  if (text.includes('{')) reading.keepAsWritten();
  if (/[{}]/.test(text)) {
    const message =
      "vue-i18n refuses a brace that is no part of a placeholder. As text it is {'{'}.";
    reading.warn('invalid-message', message);
  }
  const sentence = splitAt(form, tokenPattern, ({ 0: spelling, groups }) => {
    const { escaped, quoted, name, modifier, quotedKey, oldKey, key, pipe } = groups!;
    if (name) {
      const element = argument(reading.nameOf(/^\d+$/.test(name) ? `${Number(name)}` : name));
      return [reading.spelled(element, spelling, spelling === `{${element.value}}`)];
    }
    const shown = escaped ?? pipe ?? (quoted && unquote(quoted));
    if (shown !== undefined) return [literal(shown)];
    const target = key ?? oldKey ?? unquote(quotedKey!);
    const adapt = (elements: MessageElement[]) => modified(elements, modifier, reading);
    return reading.follow({ target, spelling, adapt });
  });
  return reading.withTags(sentence);
}

function modified(
  elements: MessageElement[],
  name: string | undefined,
  reading: Reading,
): MessageElement[] {
  if (name === undefined) return elements;
  const modify = modifiers.get(name);
  const text = plainTextOf(elements);
  if (modify && text !== undefined) return [literal(modify(text))];

  const [first, ...rest] = elements;
  if (name === 'capitalize' && first?.type === TYPE.literal) {
    return [literal(modify!(first.value)), ...rest];
  }
  reading.warn('argument-format', `The linked message is imported without the modifier "${name}".`);
  return elements;
}
