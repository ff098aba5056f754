import type { Arguments } from '../argument-kinds.ts';
import { TYPE, type MessageElement, type MessageSyntax } from '../ast.ts';
import { readMessage } from '../parser/read-message.ts';
import { printMessage } from '../print.ts';
import { allElements } from '../walk.ts';
import { AS_TEXT, suppliedChips, type Chip } from './chips.ts';
import { withAllForms } from './forms.ts';
import { blankOf, sentencesOf, type MessageParts } from './parts.ts';
import { printParts } from './print-parts.ts';
import { chipsIn, readParts } from './read-parts.ts';

export interface PartsContext extends MessageSyntax {
  locale: string;
  source?: string | null;
  supplied?: Arguments;
  /** The text is the source text, and so may bring new arguments. */
  isSource?: boolean;
}

function casesOf(ast: MessageElement[]): Map<string, string[]> {
  const cases = new Map<string, string[]>();
  for (const element of allElements(ast)) {
    if (element.type !== TYPE.select) continue;
    if (!cases.has(element.value)) cases.set(element.value, Object.keys(element.options));
  }
  return cases;
}

function distinct(chips: Chip[]): Chip[] {
  return [...new Map(chips.map((chip) => [chip.token, chip])).values()];
}

/**
 * A text's inputs: one for each form that its locale has. An empty text gets blank inputs in the
 * shape of the source. Undefined where the text does not parse, or has too many forms to show.
 */
export function openMessage(text: string, context: PartsContext): MessageParts | undefined {
  const { locale, supplied } = context;
  const own = readMessage(text, context).ast;
  if (!own) return undefined;
  const source = readMessage(context.source ?? '', context).ast ?? [];
  const chips = distinct([
    ...chipsIn(source, context),
    ...chipsIn(own, context),
    ...suppliedChips(supplied ?? new Map()),
  ]);

  const isNew = text === '';
  const read = readParts(isNew ? source : own, chips, context);
  const root = withAllForms(read, { locale, cases: casesOf(source), adopt: isNew });
  return root && { root: isNew ? blankOf(root) : root, chips };
}

/** A text as it is, without the forms that it lacks. */
export function viewMessage(text: string, syntax: MessageSyntax): MessageParts | undefined {
  const { ast } = readMessage(text, syntax);
  if (!ast) return undefined;
  const chips = distinct(chipsIn(ast, syntax));
  return { root: readParts(ast, chips, syntax), chips };
}

/** A text of another language as a start for this locale: with its plural forms and no others. */
export function adoptMessage(text: string, context: PartsContext): string {
  const parts = viewMessage(text, context);
  if (!parts || (parts.root.kind === 'sentence' && parts.root.choices.length === 0)) return text;
  const root = withAllForms(parts.root, { locale: context.locale, cases: new Map(), adopt: true });
  return root ? printParts({ ...parts, root }, context).text : text;
}

/** Makes a text depend on a number, with the same wording in every form for a start. */
export function varyByNumber(text: string, name: string, context: PartsContext): string {
  const value = readMessage(text, context).ast;
  if (!value) return text;
  const options = { other: { value } };
  const plural: MessageElement = {
    type: TYPE.plural,
    pluralType: 'cardinal',
    value: name,
    offset: 0,
    options,
  };
  return adoptMessage(printMessage([plural], context), context);
}

/** For a source text, which decides what the app supplies: a typed `{name}` or `<b>…</b>` is a chip. */
export function withTypedChips({ root, chips }: MessageParts, syntax: MessageSyntax): MessageParts {
  const typed = sentencesOf(root).flatMap(({ text, choices }) => {
    // What is marked as text, or stands for a choice, must not be read as ICU; nor must a quote.
    const plain = choices
      .reduce((rest, { chip }) => rest.replaceAll(chip.token, ''), text)
      .replace(new RegExp(`${AS_TEXT}.|'`, 'g'), ' ');
    return chipsIn(readMessage(plain, syntax).ast ?? [], syntax).filter(({ token }) =>
      text.includes(token),
    );
  });
  return { root, chips: distinct([...chips, ...typed]) };
}
