import { diffArrays } from 'diff';
import { splitWords } from '../locale/index.ts';

export interface Difference {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** The way from one text to another, word by word. Changed words in a row are one change. */
export function differences(before: string, after: string): Difference[] {
  const changes = diffArrays(splitWords(before), splitWords(after), { maxEditLength: 500 }) ?? [
    { value: [before], removed: true, added: false },
    { value: [after], removed: false, added: true },
  ];
  const found: Difference[] = [];
  let [removed, added] = ['', ''];
  function closeChange(): void {
    if (removed) found.push({ kind: 'removed', text: removed });
    if (added) found.push({ kind: 'added', text: added });
    [removed, added] = ['', ''];
  }

  for (const [index, change] of changes.entries()) {
    const text = change.value.join('');
    const joinsChanges = text === ' ' && index > 0 && index < changes.length - 1;
    if (change.added || change.removed || joinsChanges) {
      if (!change.added) removed += text;
      if (!change.removed) added += text;
    } else {
      closeChange();
      found.push({ kind: 'same', text });
    }
  }
  closeChange();
  return found;
}
