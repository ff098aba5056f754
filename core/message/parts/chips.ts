import type { Arguments } from '../argument-kinds.ts';
import { PIPE, TYPE, type MessageElement, type MessageSyntax, type TagElement } from '../ast.ts';
import { tagNamePattern } from '../parser/grammar.ts';
import { printMessage } from '../print.ts';

/** Something in a sentence that the app fills in. A translator moves it, and never edits it. */
export interface Chip {
  /** How it is spelled in a sentence: its ICU text, except for a choice. */
  token: string;
  kind: 'argument' | 'count' | 'open' | 'close' | 'empty-tag' | 'choice';
  name: string;
  /** What tells it from another chip of this name, such as `date`. */
  format?: string;
}

export type Piece = string | Chip;

/** In a sentence, makes the next character plain text although it would start a chip. */
export const AS_TEXT = '\ufdd0';

const emptyTag = new RegExp(`^<(${tagNamePattern.source})/>$`, 'u');

export function countChip(name: string): Chip {
  return { token: '#', kind: 'count', name };
}

/** ICU reads `<br/>` as a literal. */
export function literalPiece(value: string, { markup }: MessageSyntax): Piece {
  const name = markup === 'text' ? undefined : emptyTag.exec(value)?.[1];
  return name ? { token: value, kind: 'empty-tag', name } : value;
}

export function argumentChip(element: MessageElement & { value: string }): Chip {
  const chip: Chip = { token: printMessage([element]), kind: 'argument', name: element.value };
  if (element.type === PIPE) chip.format = element.formatters.map(({ name }) => name).join(', ');
  else if (element.type !== TYPE.argument) chip.format = TYPE[element.type];
  return chip;
}

/** The opening and the closing chip, or a single one for a tag that closes itself. */
export function tagChips(tag: TagElement): [Chip, Chip?] {
  const name = tag.value;
  const printed = printMessage([{ ...tag, children: [] }]);
  if (tag.attributes && tag.children.length === 0) {
    return [{ token: printed, kind: 'empty-tag', name }];
  }
  const opening = tag.attributes ? `${printed.slice(0, -2)}>` : `<${name}>`;
  return [
    { token: opening, kind: 'open', name },
    { token: `</${name}>`, kind: 'close', name },
  ];
}

/** The plain way to use each value and tag that the app supplies. */
export function suppliedChips(supplied: Arguments): Chip[] {
  return [...supplied].flatMap(([value, kind]): Chip[] => {
    if (kind === 'tag') return tagChips({ type: TYPE.tag, value, children: [] }) as Chip[];
    if (kind === 'date') return [argumentChip({ type: TYPE.date, value })];
    if (kind === 'list') {
      return [argumentChip({ type: PIPE, value, formatters: [{ name: 'list', args: [] }] })];
    }
    return [argumentChip({ type: TYPE.argument, value })];
  });
}

function chipAt(text: string, index: number, chips: readonly Chip[]): Chip | undefined {
  return chips.find(({ token }) => text.startsWith(token, index));
}

export interface Occurrence {
  start: number;
  end: number;
  piece: Piece;
}

/** The chips in a sentence, and the characters that are marked as plain text. */
export function* findChips(sentence: string, chips: readonly Chip[]): Generator<Occurrence> {
  let end = 0;
  for (const { 0: character, index: start } of sentence.matchAll(/[{<#]|\ufdd0[{<#\ufdd0]?/g)) {
    if (start < end) continue;
    const piece = character[0] === AS_TEXT ? character.slice(1) : chipAt(sentence, start, chips);
    if (piece === undefined) continue;
    end = start + (typeof piece === 'string' ? character : piece.token).length;
    yield { start, end, piece };
  }
}

/** Whatever spells no chip is text. No two texts follow each other. */
export function readSentence(sentence: string, chips: readonly Chip[]): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  let position = 0;
  for (const { start, end, piece } of findChips(sentence, chips)) {
    text += sentence.slice(position, start);
    position = end;
    if (typeof piece === 'string') {
      text += piece;
    } else {
      pieces.push(text, piece);
      text = '';
    }
  }
  return [...pieces, text + sentence.slice(position)].filter((piece) => piece !== '');
}

export function writeSentence(pieces: readonly Piece[], chips: readonly Chip[]): string {
  const spell = (piece: Piece): string => (typeof piece === 'string' ? piece : piece.token);
  const whole = pieces.map(spell).join('');
  let offset = 0;
  return pieces
    .map((piece) => {
      const start = offset;
      offset += spell(piece).length;
      if (typeof piece !== 'string') return piece.token;
      return piece.replace(/[{<#\ufdd0]/g, (character, index: number) =>
        character === AS_TEXT || chipAt(whole, start + index, chips)
          ? AS_TEXT + character
          : character,
      );
    })
    .join('');
}
