import { useState, type ReactNode } from 'react';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';

interface FirstFewProps<Item> {
  items: Item[];
  empty?: string;
  /** Gives an item's `li`. */
  children: (item: Item, index: number) => ReactNode;
}

const FEW = 3;

/** A panel's list, cut short so that the panels below it stay in reach. */
export function FirstFew<Item>({ items, empty, children }: FirstFewProps<Item>): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (items.length === 0) return <p className="muted">{empty}</p>;
  const shown = showsAll || items.length === FEW + 1 ? items : items.slice(0, FEW);
  return (
    <>
      <ul>{shown.map(children)}</ul>
      {shown.length < items.length && (
        <Button variant="quiet" compact onPress={() => setShowsAll(true)}>
          {t('Show all {count, number}', { count: items.length })}
        </Button>
      )}
    </>
  );
}
