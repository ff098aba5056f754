import { allElements, locateIfParses, TYPE, type MessageSyntax } from '../../message/index.ts';
import { escapeAttribute, escapeXml } from '../xml/index.ts';

/** One text in several languages. Each is an ICU message. */
export type TmxUnit = { locale: string; text: string }[];

/** The header's `o-tmf`, which says that a segment's text and codes together spell ICU. */
export const ICU_MEMORY = 'ICU MessageFormat';

/** The apostrophes that ICU reads as syntax, and a reader does not see. */
const quoting = /('(?=['{}<>#])|(?<=[{}<>#])')/;

/** Everything but the words is a placeholder, which other tools protect. */
function segmentOf(text: string, syntax: MessageSyntax): string {
  const code = (native: string) => (native ? `<ph>${escapeXml(native)}</ph>` : '');
  const literals = allElements(locateIfParses(text, syntax) ?? [])
    .flatMap((element) => (element.type === TYPE.literal ? [element.at!] : []))
    .sort((a, b) => a.start - b.start);

  let segment = '';
  let position = 0;
  for (const { start, end } of literals) {
    const pieces = text.slice(start, end).split(quoting);
    segment += code(text.slice(position, start));
    segment += pieces.map((piece, index) => (index % 2 ? code(piece) : escapeXml(piece))).join('');
    position = end;
  }
  return segment + code(text.slice(position));
}

/** TMX 1.4b. */
export function writeTmx(
  units: Iterable<TmxUnit>,
  project: MessageSyntax & { sourceLocale: string },
): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<tmx version="1.4">',
    `  <header creationtool="Localoom" creationtoolversion="1" segtype="block" o-tmf="${ICU_MEMORY}" adminlang="en" srclang="${escapeAttribute(project.sourceLocale)}" datatype="plaintext"/>`,
    '  <body>',
  ];
  for (const unit of units) {
    const variants = unit.map(
      ({ locale, text }) =>
        `      <tuv xml:lang="${escapeAttribute(locale)}"><seg>${segmentOf(text, project)}</seg></tuv>`,
    );
    lines.push(['    <tu>', ...variants, '    </tu>'].join('\n'));
  }
  return [...lines, '  </body>', '</tmx>', ''].join('\n');
}
