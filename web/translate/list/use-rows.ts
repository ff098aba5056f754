import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, type KeyboardEvent, type RefObject } from 'react';
import type { Checked } from './use-checked.ts';
import type { Keys } from './use-keys.ts';

export interface RowsProps {
  list: Keys;
  locale: string;
  /** The index of the open key, or -1. */
  selected: number;
  /** Absent for someone who has no bulk action. */
  checked: Checked | undefined;
  /** `edit` tells a click or Enter from browsing with the arrow keys. */
  onSelect: (id: string, edit: boolean, locale?: string) => void;
}

interface Rows {
  visible: VirtualItem[];
  height: number;
  showsSelected: boolean;
  onKeyDown: (event: KeyboardEvent) => void;
}

const ROWS_AHEAD = 30;

/** The rows that are in view. It loads more as the end comes near, and moves by keyboard. */
export function useRows(
  scroller: RefObject<HTMLElement | null>,
  { list, selected, checked, onSelect }: RowsProps,
  { rowHeight, headerHeight = 0 }: { rowHeight: number; headerHeight?: number },
): Rows {
  const { keys, loadMore } = list;
  const rows = useVirtualizer({
    count: keys.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    paddingStart: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 6,
  });
  const visible = rows.getVirtualItems();
  const nearEnd = Math.max(selected, visible.at(-1)?.index ?? 0) > keys.length - ROWS_AHEAD;

  useEffect(() => {
    if (nearEnd) loadMore();
  }, [nearEnd, loadMore, keys.length]);

  useEffect(() => {
    if (selected >= 0) rows.scrollToIndex(selected);
  }, [rows, selected]);

  function onKeyDown(event: KeyboardEvent): void {
    const current = Math.max(selected, 0);
    const targets: Record<string, number> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: Math.min(current + 10, keys.length - 1),
      PageUp: Math.max(current - 10, 0),
      Home: 0,
      End: keys.length - 1,
      Enter: current,
      ' ': current,
    };
    const target = keys[targets[event.key] ?? -1];
    if (!target) return;
    event.preventDefault();
    if (event.key === ' ') checked?.toggle(current, event.shiftKey);
    else onSelect(target.id, event.key === 'Enter');
  }

  const showsSelected = visible.some(({ index }) => index === selected);
  return { visible, height: rows.getTotalSize(), showsSelected, onKeyDown };
}
