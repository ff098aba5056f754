import { countChip, readSentence, type Chip } from './chips.ts';

/** What one input holds: plain text, in which the tokens of chips stand for themselves. */
export interface Sentence {
  kind: 'sentence';
  text: string;
  /** The plural whose number `#` is here. */
  count?: string;
  /** Choices that stand in the text as chips, since a sentence with several cannot be spelled out. */
  choices: { chip: Chip; choice: Choice }[];
}

export interface Choice {
  kind: 'choice';
  type: 'plural' | 'selectordinal' | 'select';
  name: string;
  offset: number;
  forms: Form[];
}

export interface Form {
  selector: string;
  part: Part;
  /** The message has this form and leaves it empty. Any other blank form is left out. */
  keepsBlank: boolean;
}

export type Part = Sentence | Choice;

/** A message as a translator edits it. */
export interface MessageParts {
  root: Part;
  /** What any of its sentences may hold. */
  chips: Chip[];
}

export function chipsFor(sentence: Omit<Sentence, 'text'>, chips: readonly Chip[]): Chip[] {
  return [
    ...(sentence.count === undefined ? [] : [countChip(sentence.count)]),
    ...sentence.choices.map(({ chip }) => chip),
    ...chips,
  ];
}

export function sentencesOf(part: Part): Sentence[] {
  return part.kind === 'choice'
    ? part.forms.flatMap((form) => sentencesOf(form.part))
    : [part, ...part.choices.flatMap(({ choice }) => sentencesOf(choice))];
}

export function isBlankForm(form: Form): boolean {
  return !form.keepsBlank && isBlank(form.part);
}

export function isBlank(part: Part): boolean {
  if (part.kind === 'choice') return part.forms.every(isBlankForm);
  if (part.choices.length === 0) return part.text === '';
  const pieces = readSentence(part.text, chipsFor(part, []));
  return (
    pieces.every((piece) =>
      typeof piece === 'string' ? !piece.trim() : piece.kind === 'choice',
    ) && part.choices.every(({ choice }) => isBlank(choice))
  );
}

/** The same inputs, with nothing written in them. */
export function blankOf<Kind extends Part>(part: Kind): Kind {
  if (part.kind === 'choice') {
    const forms = part.forms.map(({ selector, part }) => ({
      selector,
      part: blankOf(part),
      keepsBlank: false,
    }));
    return { ...part, forms };
  }
  const choices = part.choices.map(({ chip, choice }) => ({ chip, choice: blankOf(choice) }));
  return { ...part, text: choices.map(({ chip }) => chip.token).join(' '), choices };
}
