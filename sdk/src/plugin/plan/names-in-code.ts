import { limits } from '../../../../core/limits.ts';

const QUOTE = /(?<!\\)["'`]/g;
const MEMBER = /\.([\p{ID_Continue}$]+)|(?<=[{,]\s{0,40})([\p{ID_Continue}$]+)(?=\s*[:,}])/gu;
const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w{2})|([^]))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };

/**
 * Whatever stands between two like quotes. That is every string and a little more, and needs no
 * parser: a name too many costs a few bytes, and one too few costs a download.
 */
export function stringsIn(code: string): Set<string> {
  const strings = new Set<string>();
  const previous: Record<string, number> = {};
  for (const { 0: quote, index } of code.matchAll(QUOTE)) {
    const start = (previous[quote] ?? index) + 1;
    previous[quote] = index;
    if (start >= index || index - start > limits.keyNameBytes) continue;
    const raw = code.slice(start, index);
    strings.add(raw.includes('\\') ? raw.replace(ESCAPE, unescaped) : raw);
  }
  return strings;
}

function unescaped(whole: string, ...[long, short, byte, other]: string[]): string {
  if (other !== undefined) return ESCAPED[other] ?? other;
  const point = Number.parseInt(long ?? short ?? byte!, 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
}

/** The names of properties, which `Object.keys` or a proxy can turn into key names. */
export function memberNamesIn(code: string): Set<string> {
  return new Set([...code.matchAll(MEMBER)].map((match) => (match[1] ?? match[2])!));
}
