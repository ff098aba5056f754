import type { Entry, Section } from '../../../core/formats/index.ts';
import { maxListedProblems } from '../schemas.ts';
import type { ImportChange, ImportResult } from './schemas.ts';

export interface ChangeList {
  addText(section: Omit<Section, 'entries'>, entry: Entry, before: string | null): void;
  addRemoval(namespace: string, key: string, source: string | null): void;
  result(): Pick<ImportResult, 'changes' | 'omittedChanges'>;
}

const longestField = 1000;
const cut = (text: string | null) => text && text.slice(0, longestField);

/** Collects changes in bounded memory. What replaces or removes something pushes out additions. */
export function changeList(): ChangeList {
  const listed: Record<ImportChange['kind'], ImportChange[]> = {
    removed: [],
    changed: [],
    added: [],
  };
  let total = 0;

  function add(change: ImportChange): void {
    total++;
    const { kind, key, before, after } = change;
    if (listed[kind].length === maxListedProblems) return;
    listed[kind].push({ ...change, key: cut(key)!, before: cut(before), after: cut(after) });
  }

  return {
    addText({ locale, namespace }, { name: key, text: after, state }, before) {
      const kind = before === null ? 'added' : 'changed';
      add({ kind, namespace, key, locale, before, after, state });
    },
    addRemoval: (namespace, key, before) =>
      add({ kind: 'removed', namespace, key, before, after: null }),
    result() {
      const changes = Object.values(listed).flat().slice(0, maxListedProblems);
      return { changes, omittedChanges: total - changes.length };
    },
  };
}
