import {
  PIPE,
  SKELETON_TYPE,
  TYPE,
  type Branch,
  type DateTimeElement,
  type FormatterArgument,
  type FormatterCall,
  type MessageElement,
  type MessageSyntax,
  type NumberElement,
  type TagAttribute,
} from './ast.ts';
import { tagNamePattern } from './parser/grammar.ts';
import { startsQuote, startsTag } from './parser/literal.ts';

/** Where a piece of text will stand. The defaults are safe beside any argument or tag. */
export interface TextContext extends MessageSyntax {
  /** In a branch of a plural, also within its tags, but not in a select inside it. */
  inPlural?: boolean;
  /** Outside every branch and tag, where `}` is plain text. */
  topLevel?: boolean;
  /** Nothing follows in the whole message. */
  atEnd?: boolean;
}

/**
 * The ICU spelling of literal text, with apostrophes only where ICU needs them. Join adjacent
 * pieces of text before you escape them.
 */
export function escapeText(literal: string, context: TextContext = {}): string {
  const { markup, inPlural = false, topLevel = false, atEnd = false } = context;
  // A `}` is quoted along with a `{`, so that the pair looks alike to a translator.
  const quotesClosingBrace = !topLevel || literal.includes('{');
  const needsQuote = (index: number): boolean => {
    const character = literal[index];
    if (character === '<') return markup !== 'text' && startsTag(literal.charAt(index + 1));
    if (character === '}') return quotesClosingBrace;
    return character === '{' || (character === '#' && inPlural);
  };

  return literal.replace(/[{}<#']+/g, (run: string, start: number) => {
    let escaped = '';
    let quoting = false;
    for (let index = start; index < start + run.length; index++) {
      const character = literal.charAt(index);
      if (character === "'") {
        const next = literal.charAt(index + 1);
        const misread = next ? next === "'" || startsQuote(next, inPlural) : !atEnd;
        escaped += quoting || misread ? "''" : "'";
      } else {
        if (!quoting && needsQuote(index)) {
          escaped += "'";
          quoting = true;
        }
        escaped += character;
      }
    }
    return quoting ? `${escaped}'` : escaped;
  });
}

const selfClosingTag = new RegExp(`^<${tagNamePattern.source}/>$`, 'u');

const inQuotes = (text: string, quote: string): string =>
  quote + text.replaceAll(quote, quote + quote) + quote;

function printFormatterArgument(argument: FormatterArgument): string {
  if (typeof argument === 'string') return inQuotes(argument, "'");
  if (argument === null || typeof argument !== 'object') return String(argument);
  return Object.entries(argument)
    .map(([name, value]) => `${name}: ${printFormatterArgument(value)}`)
    .join(', ');
}

function printFormatter({ name, args }: FormatterCall): string {
  return args.length > 0 ? `${name}(${args.map(printFormatterArgument).join(', ')})` : name;
}

function printAttribute({ name, value }: TagAttribute): string {
  return ` ${name}=${value.type === TYPE.argument ? `{${value.value}}` : inQuotes(value.value, '"')}`;
}

function printStyle({ style }: NumberElement | DateTimeElement): string {
  if (!style) return '';
  if (typeof style === 'string') return `, ${style}`;
  if (style.type === SKELETON_TYPE.dateTime) return `, ::${style.pattern}`;
  const tokens = style.tokens.map(({ stem, options }) => [stem, ...options].join('/'));
  // A direction mark is the one way to write a skeleton without tokens.
  return `, ::${tokens.join(' ') || '\u200e'}`;
}

function printBranches(options: Record<string, Branch>, context: TextContext): string {
  return Object.entries(options)
    .map(([selector, { value }]) => `${selector} {${printElements(value, context)}}`)
    .join(' ');
}

function printElement(element: MessageElement, context: TextContext): string {
  const inner = { ...context, topLevel: false, atEnd: false };
  switch (element.type) {
    case TYPE.literal:
      return escapeText(element.value, context);
    case TYPE.pound:
      return '#';
    case TYPE.argument:
      return `{${element.value}}`;
    case TYPE.number:
    case TYPE.date:
    case TYPE.time:
      return `{${element.value}, ${TYPE[element.type]}${printStyle(element)}}`;
    case PIPE:
      return `{${[element.value, ...element.formatters.map(printFormatter)].join(' | ')}}`;
    case TYPE.select: {
      const branches = printBranches(element.options, { ...inner, inPlural: false });
      return `{${element.value}, select, ${branches}}`;
    }
    case TYPE.plural: {
      const type = element.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
      const offset = element.offset ? `offset:${element.offset} ` : '';
      const branches = printBranches(element.options, { ...inner, inPlural: true });
      return `{${element.value}, ${type}, ${offset}${branches}}`;
    }
    case TYPE.tag: {
      const opening = element.value + (element.attributes ?? []).map(printAttribute).join('');
      if (element.attributes?.length && element.children.length === 0) return `<${opening}/>`;
      return `<${opening}>${printElements(element.children, inner)}</${element.value}>`;
    }
  }
}

function printElements(elements: MessageElement[], context: TextContext): string {
  let printed = '';
  // Adjacent literals are escaped as one, since their quotes would run into each other.
  let pending = '';
  for (const element of elements) {
    const isLiteral = element.type === TYPE.literal;
    if (isLiteral && (context.markup === 'text' || !selfClosingTag.test(element.value))) {
      pending += element.value;
      continue;
    }
    printed += escapeText(pending, { ...context, atEnd: false });
    printed += isLiteral ? element.value : printElement(element, context);
    pending = '';
  }
  return printed + escapeText(pending, context);
}

/** The text of a message, which parses back to the same AST. */
export function printMessage(ast: MessageElement[], syntax: MessageSyntax = {}): string {
  return printElements(ast, { markup: syntax.markup, topLevel: true, atEnd: true });
}
