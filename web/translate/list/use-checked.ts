import { useState } from 'react';
import type { ListedKey } from '../../api/keys.ts';

/** The keys that a bulk action applies to. */
export interface Checked {
  ids: ReadonlySet<string>;
  /** With `extend`, everything from the key that was toggled before. */
  toggle: (index: number, extend: boolean) => void;
  set: (keys: ListedKey[]) => void;
}

export function useChecked(keys: ListedKey[]): Checked {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const [anchor, setAnchor] = useState(0);

  return {
    ids,
    set: (chosen) => setIds(new Set(chosen.map(({ id }) => id))),
    toggle(index, extend) {
      const from = extend ? anchor : index;
      const wasChecked = ids.has(keys[index]!.id);
      const next = new Set(ids);
      for (const { id } of keys.slice(Math.min(from, index), Math.max(from, index) + 1)) {
        if (wasChecked) next.delete(id);
        else next.add(id);
      }
      setIds(next);
      setAnchor(index);
    },
  };
}
