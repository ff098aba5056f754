import { type MessageElement, type TagElement, TYPE } from '../../message/index.ts';
import {
  joinLiterals,
  type Lose,
  printfReader,
  printfWriter,
  type Signature,
  tagsAsText,
  textAsTags,
  type ValueElement,
} from '../convert/index.ts';
import { escapeXml, localName, type XmlElement } from '../xml/index.ts';

/** A string's content without Android's quoting. `tag` is the start tag without its brackets. */
export type Piece = string | { tag: string; name: string; pieces: Piece[] };

/** The start tags behind a message's tags (`<a`), and those of `<xliff:g>` around arguments (`{0`). */
export type Markup = Record<string, string>;

const controls: Record<string, string> = { n: '\n', t: '\t' };

/** Resolves escapes and quotes, and collapses the white space outside them, as the build does. */
export function piecesOf(element: XmlElement, xml: string): Piece[] {
  let quoting = false;
  let afterSpace = true;
  let lastSpace: { pieces: Piece[]; index: number } | undefined;

  function unquote(pieces: Piece[], raw: string): void {
    const value = raw.replace(/\\u[\da-fA-F]{4}|\\[^]?|"|[ \t\n\r]+|[^\\" \t\n\r]+/g, (token) => {
      if (token === '"') {
        quoting = !quoting;
        return '';
      }
      const isSpace = !quoting && /^[ \t\n\r]/.test(token);
      if (isSpace && afterSpace) return '';
      afterSpace = isSpace;
      lastSpace = isSpace ? { pieces, index: pieces.length } : undefined;
      if (isSpace || token[0] !== '\\') return isSpace ? ' ' : token;
      if (token.length === 6) return String.fromCharCode(parseInt(token.slice(2), 16));
      return controls[token.slice(1)] ?? token.slice(1);
    });
    pieces.push(value);
  }

  function walk(parent: XmlElement): Piece[] {
    const pieces: Piece[] = [];
    for (const child of parent.children) {
      if (typeof child === 'string') {
        unquote(pieces, child);
        continue;
      }
      const tag = xml
        .slice(child.start + 1, child.contentStart - 1)
        .replace(/\/$/, '')
        .replace(/\r\n?/g, '\n')
        .trimEnd();
      if (child.children.length === 0) [afterSpace, lastSpace] = [false, undefined];
      pieces.push({
        tag,
        name: child.name.includes(':') && localName(child) === 'g' ? '' : localName(child),
        pieces: walk(child),
      });
    }
    return pieces;
  }

  const pieces = walk(element);
  if (lastSpace)
    lastSpace.pieces[lastSpace.index] = (lastSpace.pieces[lastSpace.index] as string).slice(0, -1);
  return pieces;
}

export function plainTextOf(pieces: Piece[]): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : plainTextOf(piece.pieces)))
    .join('');
}

/** Notes the start tags in `markup`. Those that the source text has too get its names for them. */
export function elementsOfPieces(
  all: Piece[],
  signature: Signature,
  markup: Markup,
  sourceMarkup: Markup,
): MessageElement[] {
  const read = printfReader(signature);
  const sourceNames = new Map(
    Object.entries(sourceMarkup).map(([key, tag]) => [tag, key.slice(1)]),
  );
  const names = new Map(Object.entries(markup).map(([key, tag]) => [tag, key.slice(1)]));
  const numbers = new Map<string, number>();
  function nameFor(name: string, tag: string): string {
    const base = /^[A-Za-z]/.test(name) ? name : `x${name}`;
    let chosen = names.get(tag) ?? sourceNames.get(tag) ?? base;
    while ((markup[`<${chosen}`] ?? tag) !== tag) {
      numbers.set(base, (numbers.get(base) ?? 1) + 1);
      chosen = `${base}${numbers.get(base)}`;
    }
    markup[`<${chosen}`] = tag;
    names.set(tag, chosen);
    return chosen;
  }
  function convert(pieces: Piece[]): MessageElement[] {
    return pieces.flatMap((piece): MessageElement[] => {
      if (typeof piece === 'string') return read(piece);
      const name = piece.name && nameFor(piece.name, piece.tag);
      const children = convert(piece.pieces);
      if (name) return [{ type: TYPE.tag, value: name, children }];
      const [only] = children;
      if (children.length === 1 && only!.type !== TYPE.literal && only!.type !== TYPE.tag) {
        markup[`{${(only as ValueElement).value}`] = piece.tag;
      }
      return children;
    });
  }
  return convert(all);
}

export interface Spelling {
  signature: Signature;
  markup: Markup;
  /** Whether the file declares the prefix of `<xliff:g>`. */
  declares(prefix: string): boolean;
  cdata: boolean;
  lose: Lose;
}

/** The content of a `<string>` or an `<item>`, for a sentence without plurals or selects. */
export function spell(
  sentence: MessageElement[],
  { signature, markup, declares, cdata, lose }: Spelling,
): string {
  // In a project whose markup is text, the string's own elements arrive as text.
  const elements = textAsTags(joinLiterals(sentence), (name) => `<${name}` in markup);
  const writer = printfWriter(elements, signature, 'java', lose);
  const asCdata = cdata && elements.every(({ type }) => type !== TYPE.tag);
  const inXml = (text: string) =>
    asCdata ? text.replaceAll(']]>', ']]]]><![CDATA[>') : escapeXml(text);
  const wrap = (tag: string, content: string) =>
    content ? `<${tag}>${content}</${/^\S+/.exec(tag)![0]}>` : `<${tag}/>`;
  let afterSpace = true;

  function spellTag(element: TagElement): string {
    const attributes = element.attributes && tagsAsText([{ ...element, children: [] }]);
    const own = attributes
      ?.map((part) =>
        part.type === TYPE.literal ? part.value.replaceAll('&', '&amp;') : writer.placeholder(part),
      )
      .join('')
      .slice(1, -2);
    return wrap(own ?? markup[`<${element.value}`] ?? element.value, spellAll(element.children));
  }
  function spellAll(parts: MessageElement[]): string {
    return joinLiterals(parts)
      .map((element) => {
        if (element.type === TYPE.tag) return spellTag(element);
        if (element.type === TYPE.literal) {
          const escaped = escapeAndroid(writer.text(element.value));
          const text = afterSpace ? escaped.replace(/^ /, '\\u0020') : escaped;
          afterSpace = text.endsWith(' ');
          return inXml(text);
        }
        afterSpace = false;
        const placeholder = writer.placeholder(element as ValueElement);
        const tag = markup[`{${(element as ValueElement).value}`];
        return tag && !asCdata && declares(tag.split(':')[0]!)
          ? wrap(tag, placeholder)
          : placeholder;
      })
      .join('');
  }
  const content = spellAll(elements)
    .replace(/^[@?]/, '\\$&')
    .replace(/ ((?:<\/[^<>]+>)*)$/, '\\u0020$1');
  return asCdata ? `<![CDATA[${content}]]>` : content;
}

function escapeAndroid(text: string): string {
  return text.replace(/[\\'"\p{Cc}\ufffe\uffff]|(?<= ) /gu, (character) => {
    if (character === '\n' || character === '\t') return character === '\n' ? '\\n' : '\\t';
    if (/[\\'"]/.test(character)) return `\\${character}`;
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
