import { Search, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  SearchField as AriaSearchField,
  TextField as AriaTextField,
  FieldError,
  Input,
  Label,
  Text,
  type SearchFieldProps,
  type TextFieldProps,
} from 'react-aria-components';
import { Button } from './button.tsx';

interface FieldText {
  label: string;
  description?: ReactNode;
  placeholder?: string;
}

export function TextField({
  label,
  description,
  placeholder,
  ...props
}: FieldText & TextFieldProps): ReactNode {
  return (
    <AriaTextField {...props} className="field">
      <Label>{label}</Label>
      <Input className="input" placeholder={placeholder} />
      {description && (
        <Text slot="description" className="muted small">
          {description}
        </Text>
      )}
      <FieldError className="field-error" />
    </AriaTextField>
  );
}

export function SearchField({ label, ...props }: { label: string } & SearchFieldProps): ReactNode {
  return (
    <AriaSearchField {...props} className="search" aria-label={label}>
      <Search />
      <Input className="input" placeholder={label} dir="auto" />
      <Button variant="quiet" compact icon={X} />
    </AriaSearchField>
  );
}
