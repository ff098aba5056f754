import { TYPE } from '../../message/index.ts';
import type { TextEntry } from '../changes.ts';
import {
  elementsOf,
  hoistPlural,
  type Lose,
  type Signature,
  signatureToWrite,
  sourceOrSelf,
  withoutBranches,
} from '../convert/index.ts';
import type { Catalog } from './catalog.ts';
import { type Style, writeSentence } from './placeholders.ts';
import { dataOf } from './read.ts';

/** An entry's `msgstr`, or each `msgstr[n]`, for a unit with this `msgid`. */
export function formsOf(
  entry: TextEntry,
  unit: { id: string; isPlural: boolean; style?: Style },
  catalog: Catalog,
  lose: Lose,
): string[] {
  const { context, pluralForms } = catalog;
  const repeated = <Form>(form: Form) =>
    Array<Form>(unit.isPlural ? pluralForms.count : 1).fill(form);
  if (entry.text === '') return repeated('');

  const source = sourceOrSelf(entry, context);
  const data = dataOf(source);
  const known = catalog.holdsIcu ? 'icu' : (data?.style ?? unit.style);
  if (known === 'icu' && !unit.isPlural) return [entry.text];

  const given = signatureToWrite(entry, context);
  const signature = source.formatData?.printf || known === 'c' ? given : withKeys(given);
  const hasKeys = signature.placeholders.some(({ key }) => key);
  const takesArguments = signature.placeholders.length > 0;
  const style =
    known && (known !== 'plain' || !takesArguments)
      ? known
      : hasKeys
        ? 'python'
        : takesArguments
          ? 'c'
          : 'plain';
  const spelling = { style, signature, fields: data?.fields ?? {}, syntax: context.syntax };

  const elements = elementsOf(entry.text, context.syntax, lose);
  const plural = unit.isPlural ? hoistPlural(elements, context.locale!, lose) : undefined;
  const sentences = plural
    ? pluralForms.scheme.toForms(plural, lose)
    : repeated(withoutBranches(elements, lose));
  // A translation may show a count that its source text does not.
  const shows =
    style === 'plain' &&
    sentences.flat().some(({ type }) => type !== TYPE.literal && type !== TYPE.tag);
  return sentences.map((sentence) =>
    withEndsOf(
      unit.id,
      writeSentence(sentence, shows ? { ...spelling, style: 'c' } : spelling, lose),
      lose,
    ),
  );
}

/** Arguments from another format keep their names, as `%(name)s`. Numbers become positions. */
function withKeys(signature: Signature): Signature {
  if (signature.placeholders.some(({ name }) => /^\d+$/.test(name))) return signature;
  return {
    ...signature,
    placeholders: signature.placeholders.map((one) => ({ ...one, key: one.name })),
  };
}

/** msgfmt refuses a whole file in which one text differs from its msgid in this. */
function withEndsOf(id: string, text: string, lose: Lose): string {
  let fitted = text;
  if (id.startsWith('\n') !== text.startsWith('\n'))
    fitted = id.startsWith('\n') ? `\n${text}` : text.replace(/^\n+/, '');
  if (id.endsWith('\n') !== text.endsWith('\n'))
    fitted = id.endsWith('\n') ? `${fitted}\n` : fitted.replace(/(?<!\n)\n+$/, '');
  if (text === '' || fitted === text) return text;
  lose(
    'unsupported',
    'gettext needs a text to begin and end with a line break exactly where its msgid does, so it is written that way.',
  );
  return fitted;
}
