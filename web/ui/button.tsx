import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';
import { Link, type To } from 'react-router';

interface Look {
  variant?: 'primary' | 'quiet' | 'danger';
  compact?: boolean;
  /** A button with an icon alone needs an `aria-label`. */
  icon?: LucideIcon;
  children?: ReactNode;
  'aria-label'?: string;
}

function classOf({ variant, compact, children }: Look): string {
  return ['button', variant, compact && 'compact', !children && 'icon-only']
    .filter(Boolean)
    .join(' ');
}

export function Button({
  variant,
  compact,
  icon: Icon,
  children,
  ...props
}: Look & Omit<ButtonProps, 'children' | 'className'>): ReactNode {
  return (
    <AriaButton
      // Leaving a mended field removes its error, which would move the button from under the pointer.
      preventFocusOnPress={props.type === 'submit'}
      {...props}
      // An icon alone shows its name under the pointer.
      render={(button) => <button {...button} title={children ? undefined : props['aria-label']} />}
      className={classOf({ variant, compact, children })}
    >
      {props.isPending ? <LoaderCircle className="spinner" /> : Icon && <Icon />}
      {children}
    </AriaButton>
  );
}

export function LinkButton({ icon: Icon, to, ...look }: Look & { to: To }): ReactNode {
  return (
    <Link to={to} className={classOf(look)} aria-label={look['aria-label']}>
      {Icon && <Icon />}
      {look.children}
    </Link>
  );
}
