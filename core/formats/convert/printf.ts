import { allElements, type MessageElement, parseMessage, TYPE } from '../../message/index.ts';
import {
  argument,
  argumentName,
  literal,
  tagsAsText,
  textAsTags,
  type ValueElement,
} from './elements.ts';
import type { Lose } from './losses.ts';
import {
  type Directive,
  directivesIn,
  isInteger,
  type PrintfDialect,
  specIn,
} from './printf-syntax.ts';
import { placeholderAt, positionOf, placeholderFor, type Signature } from './signature.ts';

/** An app runs only a message with arguments through printf. In any other, `%` is plain text. */
function isFormatted({ placeholders, count }: Signature): boolean {
  return placeholders.length > 0 || count !== undefined;
}

/** Reads one sentence, in as many pieces as its markup cuts it into. */
export function printfReader(signature: Signature): (piece: string) => MessageElement[] {
  let next = 1;
  const nameOf = ({ key, position: given, spec }: Directive): string => {
    if (key) return argumentName(key);
    const position = given ?? next++;
    const { placeholders, count } = signature;
    const known = placeholderAt(signature, position);
    if (known) return known.name;
    const countIsFree = count && !placeholders.some(({ name }) => name === count);
    return countIsFree && isInteger(spec) ? count : String(position - 1);
  };
  return (piece) => {
    const elements: MessageElement[] = [];
    let text = '';
    let offset = 0;
    for (const directive of isFormatted(signature) ? directivesIn(piece) : []) {
      text += piece.slice(offset, directive.start);
      offset = directive.end;
      if (directive.spec === '%') {
        text += '%';
        continue;
      }
      if (text) elements.push(literal(text));
      elements.push(valueElement(nameOf(directive), directive.spec));
      text = '';
    }
    text += piece.slice(offset);
    return text ? [...elements, literal(text)] : elements;
  };
}

export function fromPrintf(text: string, signature: Signature): MessageElement[] {
  const elements = printfReader(signature)(text);
  const { tags } = signature;
  return tags ? textAsTags(elements, (name) => tags.includes(name)) : elements;
}

function valueElement(name: string, spec: string): MessageElement {
  const decimals = /\.(\d+)l?f$/.exec(spec)?.[1];
  const width = /^0([2-9])l*[diu]$/.exec(spec)?.[1];
  if (!decimals && !width) return argument(name);
  const fraction = Number(decimals) ? `.${'0'.repeat(Math.min(Number(decimals), 20))}` : '.';
  const skeleton = width ? `${'0'.repeat(Number(width))} group-off` : fraction;
  return parseMessage(
    `{${name}, number, ::${skeleton === '.' ? 'precision-integer' : skeleton}}`,
  )[0]!;
}

/** The spec that says what an element's format says, where there is one. */
function specOf(element: ValueElement): string | undefined {
  if (element.type === TYPE.argument) return 's';
  if (element.type !== TYPE.number) return undefined;
  if (!element.style || element.style === 'integer') return 'd';
  if (typeof element.style === 'string') return undefined;
  const skeleton = element.style.tokens.map(({ stem }) => stem).join(' ');
  if (skeleton === 'precision-integer') return '.0f';
  if (/^\.0+$/.test(skeleton)) return `.${skeleton.length - 1}f`;
  return /^0+ group-off$/.test(skeleton) ? `0${skeleton.indexOf(' ')}d` : undefined;
}

export interface PrintfWriter {
  text(value: string): string;
  placeholder(element: ValueElement): string;
}

/** Spells the pieces of one sentence, which holds no plural or select. */
export function printfWriter(
  sentence: MessageElement[],
  sourceSignature: Signature,
  dialect: PrintfDialect,
  lose: Lose,
): PrintfWriter {
  const signature = { ...sourceSignature, placeholders: [...sourceSignature.placeholders] };
  const find = (name: string) => placeholderFor(signature, name, name === signature.count);
  const used = allElements(sentence).flatMap((element) => {
    const isValue = element.type !== TYPE.literal && element.type !== TYPE.tag;
    return isValue ? [find((element as ValueElement).value)] : [];
  });
  const keepsKeys = dialect === 'python' || dialect === 'c';
  const inOrder = used.every((one, index) => positionOf(signature, one) === index + 1);
  // Android's build refuses several placeholders without positions.
  const numbered = !inOrder || (signature.numbered ?? (dialect !== 'c' && used.length > 1));

  return {
    text: (value) => (isFormatted(signature) ? value.replaceAll('%', '%%') : value),
    placeholder(element) {
      const found = find(element.value);
      const isSupplied = sourceSignature.placeholders.includes(found) || found.isNumber;
      if (!isSupplied) lose('unknown-argument', element.value);
      const own = specOf(element);
      if (!own) lose('argument-format', element.value);
      const isPlain = own === undefined || own === 's' || own === 'd';
      const kept = isPlain || found.spec?.endsWith(own) ? found.spec : undefined;
      const integer = dialect === 'apple' ? 'lld' : 'd';
      const made = !isPlain ? own : found.isNumber || own === 'd' ? integer : 's';
      const spec = specIn(dialect, kept ?? made);
      if (found.key && keepsKeys) return `%(${found.key})${spec}`;
      if (dialect !== 'python')
        return numbered ? `%${positionOf(signature, found)}$${spec}` : `%${spec}`;
      if (!inOrder) lose('argument-order');
      return `%${spec}`;
    },
  };
}

/** One sentence, without plurals or selects, as a printf string. Tags become text. */
export function toPrintf(
  sentence: MessageElement[],
  signature: Signature,
  dialect: PrintfDialect,
  lose: Lose,
): string {
  const writer = printfWriter(sentence, signature, dialect, lose);
  return tagsAsText(sentence)
    .map((one) => (one.type === TYPE.literal ? writer.text(one.value) : writer.placeholder(one)))
    .join('');
}
