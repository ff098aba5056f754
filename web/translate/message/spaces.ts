export interface MarkedSpace {
  start: number;
  end: number;
  className: string;
}

const easyToMiss = /(?<noBreak>[\u00a0\u2007\u202f])|(?<run>[ \t\u3000]+)/g;

/** The spaces that a reader would overlook: non-breaking, doubled, or at a line's start or end. */
export function markedSpaces(text: string): MarkedSpace[] {
  const isEdge = (index: number): boolean => (text[index] ?? '\n') === '\n';
  return [...text.matchAll(easyToMiss)].flatMap(({ 0: found, index: start, groups }) => {
    const end = start + found.length;
    if (groups?.noBreak) return { start, end, className: 'space no-break' };
    const matters = isEdge(start - 1) || isEdge(end) || found.length > 1;
    return matters ? { start, end, className: 'space' } : [];
  });
}
