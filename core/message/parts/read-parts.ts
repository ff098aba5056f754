import {
  TYPE,
  type MessageElement,
  type MessageSyntax,
  type PluralElement,
  type SelectElement,
} from '../ast.ts';
import { allElements } from '../walk.ts';
import {
  argumentChip,
  countChip,
  literalPiece,
  tagChips,
  writeSentence,
  type Chip,
  type Piece,
} from './chips.ts';
import { chipsFor, type Choice, type Part, type Sentence } from './parts.ts';

type ChoiceElement = PluralElement | SelectElement;
type Item = Piece | ChoiceElement;

/** With more text than this around a choice, repeating it in every form is a chore. */
const LONGEST_SURROUNDING = 240;

function isChoice(item: Item): item is ChoiceElement {
  return typeof item !== 'string' && 'options' in item;
}

function isChip(item: Item): item is Chip {
  return typeof item !== 'string' && 'token' in item;
}

function itemsOf(elements: MessageElement[], syntax: MessageSyntax): Item[] {
  return elements.flatMap((element): Item[] => {
    switch (element.type) {
      case TYPE.literal:
        return [literalPiece(element.value, syntax)];
      case TYPE.pound:
        return [countChip('')];
      case TYPE.plural:
      case TYPE.select:
        return [element];
      case TYPE.tag: {
        const [open, close] = tagChips(element);
        return close ? [open, ...itemsOf(element.children, syntax), close] : [open];
      }
      default:
        return [argumentChip(element)];
    }
  });
}

/** The arguments and tags of a message, in the order of its text. */
export function chipsIn(ast: MessageElement[], syntax: MessageSyntax): Chip[] {
  const branches = allElements(ast).flatMap((element) =>
    'options' in element ? Object.values(element.options).map(({ value }) => value) : [],
  );
  return [ast, ...branches]
    .flatMap((elements) => itemsOf(elements, syntax))
    .filter(isChip)
    .filter(({ kind }) => kind !== 'count');
}

/** A `#` would mean another number, or none, inside the choice. */
function canMoveIntoChoice(around: Item[]): boolean {
  if (around.some((item) => isChoice(item) || (isChip(item) && item.kind === 'count')))
    return false;
  return around.filter((item) => typeof item === 'string').join('').length <= LONGEST_SURROUNDING;
}

/** The text around a single plural or select moves into its forms, so each is a whole sentence. */
export function readParts(ast: MessageElement[], chips: Chip[], syntax: MessageSyntax): Part {
  function toPart(items: Item[], count?: string): Part {
    const index = items.findIndex(isChoice);
    const [before, after] = [items.slice(0, index), items.slice(index + 1)];
    return index >= 0 && canMoveIntoChoice([...before, ...after])
      ? toChoice(items[index] as ChoiceElement, before, after)
      : toSentence(items, count);
  }

  function toChoice(element: ChoiceElement, before: Item[] = [], after: Item[] = []): Choice {
    const isPlural = element.type === TYPE.plural;
    const forms = Object.entries(element.options).map(([selector, { value }]) => {
      const items = [...before, ...itemsOf(value, syntax), ...after];
      const part = toPart(items, isPlural ? element.value : undefined);
      return { selector, part, keepsBlank: items.length === 0 };
    });
    if (!isPlural) return { kind: 'choice', type: 'select', name: element.value, offset: 0, forms };
    const type = element.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
    return { kind: 'choice', type, name: element.value, offset: element.offset, forms };
  }

  function toSentence(items: Item[], count?: string): Sentence {
    const sentence: Sentence = { kind: 'sentence', text: '', count, choices: [] };
    const pieces = items.map((item): Piece => {
      if (!isChoice(item)) return item;
      const name = item.value;
      const namesakes = sentence.choices.filter(({ chip }) => chip.name === name).length;
      const chip: Chip = {
        token: `{${name}:${sentence.choices.length + 1}}`,
        kind: 'choice',
        name,
      };
      if (namesakes > 0) chip.format = String(namesakes + 1);
      sentence.choices.push({ chip, choice: toChoice(item) });
      return chip;
    });
    return { ...sentence, text: writeSentence(pieces, chipsFor(sentence, chips)) };
  }

  return toPart(itemsOf(ast, syntax));
}
