import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem,
  MenuTrigger,
  Popover,
  type MenuProps,
} from 'react-aria-components';
import type { Option } from './select.tsx';

interface Props extends Omit<MenuProps<Option>, 'children' | 'items'> {
  options: (Option & { onAction?: () => void })[];
  /** The button that opens it. */
  children: ReactNode;
}

export function Menu({ options, children, ...props }: Props): ReactNode {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover" offset={4}>
        <AriaMenu {...props} className="options">
          {options.map(({ id, label, hint, onAction }) => (
            <MenuItem key={id} id={id} className="option" textValue={label} onAction={onAction}>
              <span className="truncate">{label}</span>
              {hint && <span className="muted small push">{hint}</span>}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
