import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedKey } from '../../api/keys.ts';
import type { Checked } from './use-checked.ts';

export function KeyName({ listed: { name, namespace } }: { listed: ListedKey }): ReactNode {
  return (
    <code className="truncate">{namespace === 'default' ? name : `${namespace} › ${name}`}</code>
  );
}

interface RowCheckProps {
  id: string;
  index: number;
  checked: Checked | undefined;
}

/** For the mouse. The row itself takes Space, and tells a screen reader whether it is checked. */
export function RowCheck({ id, index, checked }: RowCheckProps): ReactNode {
  return (
    checked && (
      <span
        className="row-check"
        data-checked={checked.ids.has(id) || undefined}
        aria-hidden
        onClick={(event) => {
          event.stopPropagation();
          checked.toggle(index, event.shiftKey);
        }}
      >
        <Check />
      </span>
    )
  );
}
