import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { ListedKey } from '../api/keys.ts';
import { KeyRow } from './key-row.tsx';

interface KeyListProps {
  keys: ListedKey[];
  locale: string;
  selectedId: string | undefined;
  /** `edit` tells a click or Enter from browsing with the arrow keys. */
  onSelect: (id: string, edit: boolean) => void;
  onNearEnd: () => void;
}

const rowHeight = 76;
const rowsAhead = 30;

export function KeyList({
  keys,
  locale,
  selectedId,
  onSelect,
  onNearEnd,
}: KeyListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: keys.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
  });
  const visible = rows.getVirtualItems();
  const selected = keys.findIndex(({ id }) => id === selectedId);
  const nearEnd = Math.max(selected, visible.at(-1)?.index ?? 0) > keys.length - rowsAhead;

  useEffect(() => {
    if (nearEnd) onNearEnd();
  }, [nearEnd, onNearEnd, keys.length]);

  useEffect(() => {
    if (selected >= 0) rows.scrollToIndex(selected);
  }, [rows, selected]);

  function move(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      Home: 0,
      End: keys.length - 1,
      Enter: Math.max(selected, 0),
    };
    const target = keys[targets[event.key] ?? -1];
    if (!target || event.altKey) return;
    event.preventDefault();
    onSelect(target.id, event.key === 'Enter');
  }

  return (
    <div className="key-scroller" ref={scroller}>
      <div
        className="key-list"
        role="listbox"
        aria-label="Keys"
        aria-activedescendant={
          visible.some(({ index }) => index === selected) ? `key-${selectedId}` : undefined
        }
        tabIndex={0}
        onKeyDown={move}
        style={{ blockSize: rows.getTotalSize() }}
      >
        {visible.map(({ index, start, size }) => {
          const key = keys[index]!;
          return (
            <div
              key={key.id}
              id={`key-${key.id}`}
              className="key-row"
              role="option"
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={keys.length}
              style={{ insetBlockStart: start, blockSize: size }}
              onClick={() => onSelect(key.id, true)}
            >
              <KeyRow listed={key} locale={locale} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
