import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Checkbox as AriaCheckbox,
  CheckboxGroup as AriaCheckboxGroup,
  FieldError,
  Label,
  Text,
  type CheckboxGroupProps,
  type CheckboxProps,
} from 'react-aria-components';
import './checkbox.css';

interface Described {
  description?: string;
  children: ReactNode;
}

export function Checkbox({
  description,
  children,
  ...props
}: Described & Omit<CheckboxProps, 'children' | 'className'>): ReactNode {
  return (
    <AriaCheckbox {...props} className="checkbox">
      <span className="checkbox-box">
        <Check />
      </span>
      <span>
        {children}
        {description && <span className="checkbox-description muted small">{description}</span>}
      </span>
    </AriaCheckbox>
  );
}

export function CheckboxGroup({
  label,
  description,
  children,
  ...props
}: Described & { label: string } & Omit<CheckboxGroupProps, 'children' | 'className'>): ReactNode {
  return (
    <AriaCheckboxGroup {...props} className="field">
      <Label className="field-label">{label}</Label>
      {description && (
        <Text slot="description" className="muted small">
          {description}
        </Text>
      )}
      {children}
      <FieldError className="field-error" />
    </AriaCheckboxGroup>
  );
}
