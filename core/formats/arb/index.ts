import { assertStorable } from '../entries.ts';
import type { FileContext, Format, FormatData, ReadEntry, ReadResult } from '../format.ts';
import { memberOf, stringOf } from '../json/outline.ts';
import { textFormat } from '../text-format.ts';
import { openArb } from './file.ts';
import { fromArb } from './text.ts';
import { writeArb } from './write.ts';

function read(content: string, { syntax }: FileContext): ReadResult {
  const { messages, metadata } = openArb(content);
  const entries = messages.map(({ name, text, value: { line, column } }): ReadEntry => {
    assertStorable({ name, text, line, column });
    const about = metadata.get(`@${name}`)?.value;
    const placeholders = memberOf(about, 'placeholders');
    const description = stringOf(memberOf(about, 'description'));
    // As a string, since the database would reorder an object, and the order is that of the parameters.
    const formatData: FormatData | undefined = placeholders && {
      arb: { placeholders: content.slice(placeholders.start, placeholders.end) },
    };
    return { name, text: fromArb(text, syntax), description, formatData, line, column };
  });
  return { sections: [{ locale: stringOf(metadata.get('@@locale')?.value), entries }] };
}

/** Flutter's Application Resource Bundle. */
export const arb: Format = textFormat({
  name: 'arb',
  extensions: ['.arb'],
  mediaType: 'application/json',
  holds: 'one-locale',
  read,
  write: writeArb,
});
