import { planChanges, type TextEntry } from '../changes.ts';
import { loseInto } from '../convert/index.ts';
import type { Loss, Section, WriteContext, WriteResult } from '../format.ts';
import { applySplices, lineEndOf, removal, type Splice } from '../splice.ts';
import { escapeKey, escapeValue, parseProperties, type Property, unicodeEscape } from './lines.ts';
import { readValue, type Style, styleOf, writeValue } from './messages.ts';

export function writeProperties(
  [section]: Section[],
  context: WriteContext<string>,
): WriteResult<string> {
  const text = context.layout ?? '';
  const properties = parseProperties(text);
  const held = properties
    .filter(({ key }) => key !== '')
    .map((one) => ({ ...one, name: one.key, text: readValue(one.key, one.value, context).text }));
  const { changed, cleared, removed, added } = planChanges(held, section?.entries ?? []);

  const example = properties.length > 0 ? text : (context.model ?? '');
  const examples = example === text ? properties : parseProperties(example);
  const style = commonStyle(examples);
  const separator = separatorOf(example, examples[0]);
  const lineEnd = lineEndOf(text || example);
  // Escapes are safe whichever encoding the app assumes, so they are the default.
  const asciiOnly = !examples.some(({ start, end }) =>
    /\P{ASCII}/u.test(example.slice(start, end)),
  );
  const losses: Loss[] = [];
  const valueOf = (entry: TextEntry, escapes: boolean) =>
    escapeValue(
      writeValue(entry, style, context, loseInto(losses, section!.locale, entry.name)),
      escapes,
    );

  const splices: Splice[] = [...cleared, ...removed].map(({ start, end }) =>
    removal(text, start, end),
  );
  for (const [{ keyEnd, valueStart, end }, entry] of changed) {
    const value = valueOf(entry, asciiOnly || /\\u[\da-f]{4}/i.test(text.slice(valueStart, end)));
    const isBare = !/[ \t\f=:]/.test(text.slice(keyEnd, valueStart));
    splices.push(
      isBare
        ? { start: keyEnd, end, text: separator + value }
        : { start: valueStart, end, text: value },
    );
  }
  let isOpen = text !== '' && !/[\r\n]$/.test(text);
  for (const { entry, after } of added) {
    const comment =
      context.layout === undefined && entry.description ? entry.description.split(/\r\n?|\n/) : [];
    const lines = [
      ...comment.map(
        (line) => `# ${asciiOnly ? line.replace(/\P{ASCII}/gu, unicodeEscape) : line}`,
      ),
      escapeKey(entry.name, asciiOnly) + separator + valueOf(entry, asciiOnly),
    ];
    const at = after ? nextLine(text, after.end) : held[0] ? lineStart(text, held[0]) : text.length;
    // After a last line that ends in a backslash, one line break would only continue it.
    const opening = at === text.length && isOpen ? lineEnd.repeat(text.endsWith('\\') ? 2 : 1) : '';
    if (opening) isOpen = false;
    splices.push({ start: at, end: at, text: opening + lines.join(lineEnd) + lineEnd });
  }
  return { content: applySplices(text, splices), losses };
}

function nextLine(text: string, lineEnd: number): number {
  return Math.min(text.length, lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1));
}

/** Before its comment, unless that heads the file. */
function lineStart(text: string, { commentStart, start }: Property): number {
  if (commentStart > 0) return commentStart;
  return Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
}

function separatorOf(text: string, property: Property | undefined): string {
  const separator = property && text.slice(property.keyEnd, property.valueStart);
  return separator && /^ ?[=:] ?$/.test(separator) ? separator : '=';
}

function commonStyle(properties: Property[]): Style {
  const styles = properties.map(({ value }) => styleOf(value));
  const uses = (style: Style) => styles.filter((one) => one === style).length;
  return (['message-format', 'printf', 'icu'] as const).reduce((best, one) =>
    uses(one) > uses(best) ? one : best,
  );
}
