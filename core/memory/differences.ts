import { diffArrays } from 'diff';
import { splitWords } from '../locale/index.ts';

export interface Difference {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** The way from one text to another, word by word. */
export function differences(before: string, after: string): Difference[] {
  const changes = diffArrays(splitWords(before), splitWords(after), { maxEditLength: 500 }) ?? [
    { value: [before], removed: true, added: false },
    { value: [after], removed: false, added: true },
  ];
  return changes.map(({ value, added, removed }) => ({
    kind: added ? 'added' : removed ? 'removed' : 'same',
    text: value.join(''),
  }));
}
