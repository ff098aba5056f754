import type { ReactNode } from 'react';
import {
  TextArea as AriaTextArea,
  FieldError,
  Label,
  Text,
  TextField,
  type TextFieldProps,
} from 'react-aria-components';

export function TextArea({
  label,
  description,
  ...props
}: { label: string; description?: string } & TextFieldProps): ReactNode {
  return (
    <TextField {...props} className="field">
      <Label>{label}</Label>
      <AriaTextArea
        className="input"
        dir="auto"
        rows={3}
        style={{ blockSize: 'auto', paddingBlock: '0.375rem', resize: 'vertical' }}
      />
      {description && (
        <Text slot="description" className="muted small">
          {description}
        </Text>
      )}
      <FieldError className="field-error" />
    </TextField>
  );
}
