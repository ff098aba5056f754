/**
 * A marker is a string that stands in a call from the transform until tree-shaking is over. It holds
 * all that is known of the call, and nothing from the catalog, so a module from a cache or from
 * another thread is as good as a fresh one.
 */
export interface Marker {
  /** Absent for a key that is put together at run time. */
  name?: string;
  prefix?: string;
  suffix?: string;
  /** It stands as the operand of `??`, and not in front of a string. */
  isOperand?: boolean;
  namespaces?: string[];
  values?: string[];
  file: string;
  line: number;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const MARKER_START = '@@localoom:';

const MARKER = /@@localoom:([\w-]+)@@/g;

export function markerLiteral(marker: Marker): string {
  return `"${MARKER_START}${Buffer.from(JSON.stringify(marker)).toString('base64url')}@@"`;
}

export function markersIn(code: string): { marker: Marker; start: number; end: number }[] {
  return [...code.matchAll(MARKER)].map(({ 0: whole, 1: payload, index }) => ({
    marker: JSON.parse(Buffer.from(payload!, 'base64url').toString()),
    start: index,
    end: index + whole.length,
  }));
}

/** Takes the markers out of bundled code. `idOf` is undefined for a key that keeps its name. */
export function markerEdits(code: string, idOf: (marker: Marker) => string | undefined): Edit[] {
  return markersIn(code).map(({ marker, start, end }) => {
    if (marker.isOperand) return { start: start - 1, end: end + 1, text: 'void 0' };
    const id = marker.name === undefined ? undefined : idOf(marker);
    return { start, end, text: id ? `\\0${id}` : inAnyQuotes(marker.name ?? '') };
  });
}

export function placeholderEdits(code: string, placeholder: string, text: () => string): Edit[] {
  const start = code.indexOf(placeholder);
  return start < 0 ? [] : [{ start, end: start + placeholder.length, text: text() }];
}

/** A minifier may have changed the quotes around a marker. */
function inAnyQuotes(text: string): string {
  return JSON.stringify(text).slice(1, -1).replace(/['`$]/g, '\\$&');
}
