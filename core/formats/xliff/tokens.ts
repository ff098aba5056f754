import { argumentName } from '../convert/index.ts';
import { localName, type XmlElement } from '../xml/index.ts';

/** An inline element: a placeholder, or one end of a pair. `xml` is how the file spells it. */
export interface Code {
  kind: 'value' | 'open' | 'close';
  name: string;
  /** What an opening and its closing share. */
  pair: string;
  xml: string;
  /** The text that the file shows translators for it. */
  display?: string;
}

export type Token = string | Code;

/** The text and inline elements of a `<source>` or `<target>`, for either version. */
export function tokensOf(parent: XmlElement, text: string): Token[] {
  const slice = (start: number, end: number) => text.slice(start, end).replace(/\r\n?/g, '\n');
  return parent.children.flatMap((child): Token[] => {
    if (typeof child === 'string') return [child];
    const kind = localName(child);
    const { id = '', rid, startRef, equiv, equivStart, hex } = child.attributes;
    if (kind === 'mrk') return tokensOf(child, text);
    if (kind === 'sm' || kind === 'em') return [];
    if (kind === 'cp')
      return [String.fromCodePoint(Math.min(parseInt(hex ?? '', 16) || 0xfffd, 0x10ffff))];

    const label = [equiv, equivStart].find((one) => /^[\p{L}\d_]+$/u.test(one ?? '')) ?? id;
    const xml = slice(child.start, child.end);
    const display = child.attributes['equiv-text'] ?? child.attributes.disp;
    if ((kind === 'g' || kind === 'pc') && child.contentStart < child.end) {
      const ends = { name: tagName(label), pair: `${kind} ${id}` };
      return [
        { kind: 'open', ...ends, xml: slice(child.start, child.contentStart) },
        ...tokensOf(child, text),
        { kind: 'close', ...ends, xml: `</${child.name}>` },
      ];
    }
    // Angular numbers the openings of a kind, but not its closings.
    const [, end, pair = rid ?? startRef ?? id] =
      /^(START|CLOSE)_(.+?)(?:_\d+)?$/.exec(label) ?? [];
    if (end === 'START' || /^(bx|bpt|sc)$/.test(kind))
      return [{ kind: 'open', name: tagName(label), pair, xml }];
    if (end === 'CLOSE' || /^(ex|ept|ec)$/.test(kind))
      return [{ kind: 'close', name: `${tagName(label || pair)}_end`, pair, xml }];
    return [{ kind: 'value', name: argumentName(label), pair: '', xml, display }];
  });
}

/** Angular's `START_BOLD_TEXT` is `<bold_text>`, and `<g id="1">` is `<g1>`. */
function tagName(label: string): string {
  const angular = /^(?:START|CLOSE)_(?:TAG_)?(.+)$/.exec(label)?.[1]?.toLowerCase();
  return (angular ?? label).replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'g');
}
