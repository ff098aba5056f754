import { limits } from '../../limits.ts';
import { canonicalLocale } from '../../locale/index.ts';
import {
  locateIfParses,
  printMessage,
  TYPE,
  type MessageElement,
  type MessageSyntax,
} from '../../message/index.ts';
import { decodeDeclared } from '../code-page-format.ts';
import { argument, literal } from '../convert/index.ts';
import { FileError, type FileProblem, quoted } from '../problems.ts';
import {
  childrenOf,
  localName,
  parseXml,
  textOf,
  xmlCodePages,
  type XmlElement,
} from '../xml/index.ts';
import { ICU_MEMORY, type TmxUnit } from './write.ts';

type Node = XmlElement | string;

/** Names a unit's inline codes, so that a code has one name in all of its languages. */
type Names = Map<string, number>;

const icuCode = /^(\{[^{}]+\}|<\/?[a-z][\w-]*>)$/i;

/** `hi` only marks a stretch of text. */
function withoutHighlights(nodes: Node[]): Node[] {
  return nodes.flatMap((node) =>
    typeof node !== 'string' && localName(node) === 'hi'
      ? withoutHighlights(node.children)
      : [node],
  );
}

/** Text stays text, a pair of codes becomes a tag, and any other code an argument. */
function convert(nodes: Node[], names: Names): MessageElement[] {
  const seen = new Map<string, number>();
  function numberOf(code: XmlElement): number {
    const kind = `${localName(code)} ${code.attributes.x ?? textOf(code)}`;
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const id = `${kind} ${seen.get(kind)}`;
    if (!names.has(id)) names.set(id, names.size);
    return names.get(id)!;
  }

  const root: MessageElement[] = [];
  const open: { i?: string; children: MessageElement[] }[] = [];
  for (const node of nodes) {
    const siblings = open.at(-1)?.children ?? root;
    if (typeof node === 'string') {
      siblings.push(literal(node));
    } else if (localName(node) === 'bpt') {
      const children: MessageElement[] = [];
      siblings.push({ type: TYPE.tag, value: `t${numberOf(node)}`, children });
      if (open.length < limits.messageNesting) open.push({ i: node.attributes.i, children });
    } else if (localName(node) === 'ept') {
      // Pairs may overlap in TMX. In a message, the inner one ends with the outer.
      const depth = open.findLastIndex(({ i }) => i === node.attributes.i);
      if (depth >= 0) open.length = depth;
    } else {
      siblings.push(argument(String(numberOf(node))));
    }
  }
  return root;
}

/** Gives the units as ICU messages, and a warning for each text that it leaves out. */
export function readTmx(
  bytes: Uint8Array,
  syntax: MessageSyntax,
): { units: TmxUnit[]; problems: FileProblem[] } {
  const document = parseXml(decodeDeclared(bytes, xmlCodePages).text.trimStart());
  const { root } = document;
  if (localName(root) !== 'tmx') {
    const message = `This is not a TMX file: it starts with <${root.name.slice(0, 40)}>, not <tmx>.`;
    throw new FileError('invalid-tmx', message, document.placeAt(root.start));
  }
  const holdsIcu = childrenOf(root, 'header')[0]?.attributes['o-tmf'] === ICU_MEMORY;
  const problems: FileProblem[] = [];
  const codes = new Map<string, string | undefined>();

  function skip(variant: XmlElement, code: string, cause: string): [] {
    const message = `${cause} This text is left out.`;
    problems.push({ code, severity: 'warning', message, ...document.placeAt(variant.start) });
    return [];
  }

  function messageOf(segment: XmlElement, names: Names): string {
    const nodes = withoutHighlights(segment.children);
    const spelled = nodes.map(textOf).join('');
    const mayBeIcu =
      holdsIcu || nodes.every((node) => typeof node === 'string' || icuCode.test(textOf(node)));
    // In another tool's text an apostrophe is only that, also before a brace.
    const text = holdsIcu ? spelled : spelled.replace(/(?<!')'(?=[{}<>])/g, "''");
    return mayBeIcu && locateIfParses(text, syntax)
      ? text
      : printMessage(convert(nodes, names), syntax);
  }

  function readVariant(variant: XmlElement, names: Names): TmxUnit {
    // TMX 1.1 has `lang`.
    const spelling = variant.attributes['xml:lang'] ?? variant.attributes.lang ?? '';
    if (!codes.has(spelling)) codes.set(spelling, canonicalLocale(spelling));
    const locale = codes.get(spelling);
    if (!locale)
      return skip(variant, 'invalid-locale', `${quoted(spelling)} is not a locale code.`);
    const [segment] = childrenOf(variant, 'seg');
    const text = segment ? messageOf(segment, names) : '';
    if (text.trim() === '') return [];
    if (locateIfParses(text, syntax)) return [{ locale, text }];
    return skip(
      variant,
      'message-too-long',
      'The text is longer or nests deeper than a message may.',
    );
  }

  const units = childrenOf(root, 'body')
    .flatMap((body) => childrenOf(body, 'tu'))
    .map((unit) => {
      const names: Names = new Map();
      return childrenOf(unit, 'tuv').flatMap((variant) => readVariant(variant, names));
    });
  return { units, problems };
}
