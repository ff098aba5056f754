/** `text` is a plain `{name}`, which may well hold a number; `any` is known by its name alone. */
export type ArgumentKind = 'text' | 'number' | 'date' | 'select' | 'tag' | 'list' | 'any';

export type Arguments = Map<string, ArgumentKind>;

/** For each way to use a value, the supplied kinds that serve it. */
const servedBy: Record<ArgumentKind, ArgumentKind[]> = {
  any: ['text', 'number', 'select', 'date', 'list'],
  text: ['text', 'number', 'select'],
  select: ['text', 'number', 'select'],
  number: ['text', 'number'],
  date: ['date'],
  list: ['list'],
  tag: ['tag'],
};

export function serves(supplied: ArgumentKind, needed: ArgumentKind): boolean {
  return supplied === 'any' || servedBy[needed].includes(supplied);
}

const leastToMostSpecific = ['any', 'text', 'select', 'number', 'date', 'list', 'tag'];

export function moreSpecific(a: ArgumentKind, b: ArgumentKind): ArgumentKind {
  return leastToMostSpecific.indexOf(a) > leastToMostSpecific.indexOf(b) ? a : b;
}

/** Whether an app that passes `supplied` can render a message that needs `needed`. */
export function canRender(needed: Arguments, supplied: Arguments): boolean {
  for (const [name, kind] of needed) {
    const suppliedKind = supplied.get(name);
    if (!suppliedKind || !serves(suppliedKind, kind)) return false;
  }
  return true;
}
