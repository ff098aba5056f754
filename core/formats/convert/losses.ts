import type { Loss } from '../format.ts';

const sentences = {
  select: (name: string) =>
    `The format has no select, so only the "other" case of {${name}} is written.`,
  plural: (name: string) =>
    `The format cannot hold the plural of {${name}} here, so only its "other" form is written.`,
  ordinal: (name: string) =>
    `The format has no ordinals, so only the "other" form of {${name}} is written.`,
  'plural-offset': (name: string) => `The format has no plural offset, so {${name}} loses its own.`,
  'plural-form': (selector: string) =>
    `The format's plural forms cannot tell the case "${selector}" apart, so some counts get another text.`,
  'argument-format': (name: string) => `{${name}} is written without its format.`,
  'argument-order': () => 'The placeholders of this message cannot be reordered or left out.',
  'unknown-argument': (name: string) =>
    `The source text has no {${name}}, so its placeholder gets a position that the app may not fill.`,
  'broken-message': () => 'The message is not valid ICU, so it is written as plain text.',
  'key-name': (name: string) => `The format does not allow this name, so it is written as ${name}.`,
  state: (state: string) => `The format cannot mark a text as ${state}.`,
  character: (what: string) => `The format cannot hold ${what}, so it is left out.`,
  /** For what only one format lacks. The detail is the whole sentence. */
  unsupported: (sentence: string) => sentence,
};

export type LossCode = keyof typeof sentences;

/** Notes that something in one message cannot be written. */
export type Lose = (code: LossCode, detail?: string) => void;

export const ignoreLoss: Lose = () => {};

/** Adds one key's losses to a list, each of them once. */
export function loseInto(losses: Loss[], locale: string, key: string): Lose {
  let noted: Set<string> | undefined;
  return (code, detail = '') => {
    const message = sentences[code](detail);
    noted ??= new Set();
    if (!noted.has(message)) losses.push({ key, locale, code, message });
    noted.add(message);
  };
}
