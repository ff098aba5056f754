/** One placeholder of a printf string. */
export interface Directive {
  start: number;
  end: number;
  /** Python's `%(name)s`. */
  key?: string;
  /** From 1, as in `%2$s`. */
  position?: number;
  /** Flags, width, precision, length and conversion: `s`, `lld`, `.1f`. Apple's `#@name@` too. */
  spec: string;
}

// The flag for a space is left out: "100% sure" is far more common than "% d".
const pattern =
  /%(?:%|(?:\(([^()%]{1,100})\)|([1-9]\d{0,2})\$)?(#@[\w.-]{1,200}@|arg\b|[-+#0,']{0,4}\d{0,3}(?:\.\d{1,2})?(?:hh|ll|[hlqzjL])?[sSdiufeEgGxXoc@r]))/g;

/** Positions end at 999, and the work on a message grows with the square of its arguments. */
const mostDirectives = 999;

/** In order. `%%` is among them, with the spec `%`. */
export function directivesIn(text: string): Directive[] {
  if (!text.includes('%')) return [];
  return [...text.matchAll(pattern)]
    .slice(0, mostDirectives)
    .map(({ 0: whole, 1: key, 2: position, 3: spec, index }) => ({
      start: index,
      end: index + whole.length,
      key,
      position: position ? Number(position) : undefined,
      spec: spec ?? '%',
    }));
}

/** Whether an unmarked text takes arguments. `%Y-%m-%d`, `%count%`, `100%ig` and `a%20c` do not. */
export function looksLikePrintf(text: string): boolean {
  if (!text.includes('%') || /%[a-z_]{3,}%/i.test(text)) return false;
  const placeholders = directivesIn(text).filter(({ spec }) => spec !== '%');
  if (placeholders.length === 0 || /%(?!n)[A-Za-z]/.test(text.replace(pattern, ''))) return false;
  return placeholders.some(({ start, end, key, position, spec }) => {
    if (key || position) return true;
    const inWord = /\p{L}/u.test(text.charAt(end));
    const isPercentage = inWord && /\d/.test(text.charAt(start - 1));
    return !isPercentage && !/^2\d[a-z]$/i.test(spec);
  });
}

export const isInteger = (spec: string): boolean => /^(?!#@).*[diu]$/.test(spec);

/** Whose printf reads the file. */
export type PrintfDialect = 'c' | 'python' | 'java' | 'apple';

/** A spec from any dialect as this one spells it. */
export function specIn(dialect: PrintfDialect, spec: string): string {
  if (dialect === 'apple') return spec.replace(/^[^#]*[sSr]$/, '@');
  const portable = spec.replace(/@$/, 's');
  if (dialect === 'c') return portable;
  const unsized = portable.replace(/(?:hh|ll|[hlqzjL])(?=.$)/, '');
  return dialect === 'java' ? unsized.replace(/[iu]$/, 'd').replace(/r$/, 's') : unsized;
}
