/** A component as one TypeScript module: its scripts, and then the expressions of its markup. */
export interface SvelteScript {
  code: string;
  /** From an offset in `code` to the same place in the component. */
  toSource(offset: number): number;
  /** Where the markup's expressions start in `code`. */
  markupStart: number;
}

type Span = [start: number, end: number];

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^>"'{])*)?`;
const LANDMARK = String.raw`<!--|<(script|style)${ATTRIBUTES}>|\{|\slet:([\w$]+)(=\{)?`;
const NAME = /[\p{ID_Start}_][\p{ID_Continue}$]*/gu;
const BEFORE_REGEX = /[(,=:[!&|?{;]/;
const BLOCK_KEYWORD = /^\s*[#:@]\w+(?:\s+if)?\s+$/;
const BLOCK_END = /^\/\w+\s*\}/;
const STRING_OR_COMMENT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\//y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;

/**
 * Needs no Svelte compiler, so it reads every version and any style language. A name that the markup
 * binds anywhere counts as shadowed in all of the markup. `accepts` picks the expressions to keep.
 */
export function svelteScript(source: string, accepts?: (code: string) => boolean): SvelteScript {
  const { scripts, expressions, boundNames } = scan(source);
  const pieces: { at: number; from: number }[] = [];
  let code = '';

  function copy([start, end]: Span, before: string, after: string): void {
    pieces.push({ at: code.length + before.length, from: start });
    code += before + source.slice(start, end) + after;
  }

  for (const span of scripts) copy(span, '', '\n;');
  const markupStart = code.length;
  code += `async (${[...boundNames].map((name) => `${name},`).join('')}) => {`;
  for (const span of expressions) {
    if (accepts?.(`[${source.slice(...span)}\n]`) ?? true) copy(span, '[', '\n];');
  }

  function toSource(offset: number): number {
    const piece = pieces.findLast(({ at }) => at <= offset)!;
    return piece.from + offset - piece.at;
  }
  return { code: `${code}}`, toSource, markupStart };
}

function scan(source: string): { scripts: Span[]; expressions: Span[]; boundNames: Set<string> } {
  const found = { scripts: [] as Span[], expressions: [] as Span[], boundNames: new Set<string>() };
  const landmark = new RegExp(LANDMARK, 'g');
  const bind = (pattern: string): void =>
    pattern.match(NAME)?.forEach((name) => isBindable(name) && found.boundNames.add(name));

  for (let match; (match = landmark.exec(source));) {
    const [text, element, slotProp, hasPattern] = match;
    const start = landmark.lastIndex;
    if (text === '<!--' || element) {
      if (text.endsWith('/>')) continue;
      const end = source.indexOf(element ? `</${element}` : '-->', start);
      if (end < 0) break;
      if (element === 'script' && isComponentScript(source, match))
        found.scripts.push([start, end]);
      landmark.lastIndex = end;
    } else if (slotProp && !hasPattern) {
      bind(slotProp);
    } else {
      const end = closingBrace(source, start);
      const tag = source.slice(start, end);
      const { expression, pattern } = slotProp ? { pattern: tag } : splitTag(tag);
      if (expression) found.expressions.push([start + expression[0], start + expression[1]]);
      if (pattern) bind(pattern);
      landmark.lastIndex = end;
    }
  }
  return found;
}

/** Not one that the component puts into the page. */
function isComponentScript(source: string, { 0: tag, index }: RegExpExecArray): boolean {
  const isInHead =
    source.lastIndexOf('<svelte:head', index) > source.lastIndexOf('</svelte:head', index);
  return !isInHead && !/\s(?:src=|type=(?!["']?(?:module|text\/(?:java|type)script)))/.test(tag);
}

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while
  with yield arguments eval`.split(/\s+/),
);

function isBindable(name: string): boolean {
  return !RESERVED.has(name);
}

/** What stands between a tag's braces: an expression, and a pattern that binds names. */
function splitTag(tag: string): { expression?: Span; pattern?: string } {
  const [opening = '', keyword] = /^\s*([#:@]\w+(?:\s+if\b)?|\/\w+\s*$|(?:let|const)\s)?/.exec(
    tag,
  )!;
  const start = opening.length;
  const until = (separator: RegExp): { expression: Span; pattern: string } => {
    const end = [...tag.matchAll(separator)].at(-1)?.index ?? tag.length;
    return { expression: [start, end], pattern: tag.slice(end) };
  };

  switch (keyword?.trim()) {
    case '#each':
      return until(/\sas\s(?!const\b)/g);
    case '#await':
      return until(/\s(?:then|catch)(?:\s|$)/g);
    case '#snippet':
    case ':then':
    case ':catch':
      return { pattern: tag.slice(start) };
    case '@const':
    case 'const':
    case 'let': {
      const equals = tag.indexOf('=');
      if (equals < 0) return { pattern: tag.slice(start) };
      return { pattern: tag.slice(start, equals), expression: [equals + 1, tag.length] };
    }
    default:
      return keyword?.startsWith('/') ? {} : { expression: [start, tag.length] };
  }
}

/** The offset of the brace that ends the code starting at `start`. */
function closingBrace(source: string, start: number): number {
  // Braces and template strings that are open.
  const open = ['{'];
  let previous = '';
  for (let at = start; at < source.length; at++) {
    const character = source[at]!;
    if (open.at(-1) === '`') {
      if (character === '\\') at++;
      else if (character === '`') open.pop();
      else if (source.startsWith('${', at)) open.push(source[++at]!);
    } else if (character === '{' || character === '`') {
      open.push(character);
    } else if (character === '}') {
      open.pop();
      if (open.length === 0) return at;
    } else if (`"'/`.includes(character)) {
      const mayBeRegex = previous
        ? BEFORE_REGEX.test(previous) || BLOCK_KEYWORD.test(source.slice(start, at))
        : !BLOCK_END.test(source.slice(at, at + 40));
      at = endOf(STRING_OR_COMMENT, at) ?? (mayBeRegex ? endOf(REGEX, at) : undefined) ?? at;
    }
    if (character.trim()) previous = source[at]!;
  }
  return source.length;

  function endOf(token: RegExp, at: number): number | undefined {
    token.lastIndex = at;
    return token.test(source) ? token.lastIndex - 1 : undefined;
  }
}
