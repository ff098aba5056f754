/** What stands in a path for the placeholders of its pattern. The locale is as the path spells it. */
export interface PathParts {
  locale?: string;
  namespace?: string;
}

const PLACEHOLDER = /\{(locale|namespace)\}/;

export function hasPlaceholder(pattern: string, name: keyof PathParts): boolean {
  return pattern.includes(`{${name}}`);
}

/** Splits a pattern into the folder that holds all of its files, and the rest. */
export function splitPattern(pattern: string): { folder: string; rest: string } {
  const firstPlaceholder = pattern.search(PLACEHOLDER);
  const fixed = firstPlaceholder < 0 ? pattern : pattern.slice(0, firstPlaceholder);
  const end = fixed.lastIndexOf('/') + 1;
  return { folder: pattern.slice(0, end), rest: pattern.slice(end) };
}

/**
 * Every way to read a path by a pattern. There may be several: by `{namespace}_{locale}`,
 * `app_pt_BR` is `app` in `pt_BR` or `app_pt` in `BR`.
 */
export function matchPattern(pattern: string, path: string): PathParts[] {
  return [...matchPieces(pattern.split(PLACEHOLDER), path, {})];
}

/** `pieces` alternates between fixed text and the name of a placeholder. */
function* matchPieces(pieces: string[], path: string, parts: PathParts): Generator<PathParts> {
  const [fixed = '', placeholder, ...laterPieces] = pieces;
  if (!path.startsWith(fixed)) return;
  const rest = path.slice(fixed.length);
  if (placeholder === undefined) {
    if (rest === '') yield parts;
    return;
  }
  const name = placeholder as keyof PathParts;
  for (let length = 1; length <= rest.length; length++) {
    const value = rest.slice(0, length);
    if (name === 'locale' && value.endsWith('/')) return;
    if (value.startsWith('/') || value.endsWith('/')) continue;
    if (parts[name] !== undefined && parts[name] !== value) continue;
    yield* matchPieces(laterPieces, rest.slice(length), { ...parts, [name]: value });
  }
}

/** The path for a locale and namespace, or undefined when one of them is no safe file name. */
export function fillPattern(pattern: string, parts: Required<PathParts>): string | undefined {
  if (hasPlaceholder(pattern, 'locale') && !isSafeName(parts.locale)) return undefined;
  if (hasPlaceholder(pattern, 'namespace') && !parts.namespace.split('/').every(isSafeName)) {
    return undefined;
  }
  return pattern.replace(new RegExp(PLACEHOLDER, 'g'), (_, name: keyof PathParts) => parts[name]);
}

const MAX_NAME_BYTES = 200;
const RESERVED_NAME = /^(node_modules$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;

/** Names come from the service, so one must stay a visible file in its folder on every system. */
function isSafeName(name: string): boolean {
  return (
    name !== '' &&
    Buffer.byteLength(name) <= MAX_NAME_BYTES &&
    !/^\.|[. ]$|[/\\:*?"<>|\p{Cc}]/u.test(name) &&
    !RESERVED_NAME.test(name)
  );
}
