import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { TextField } from './fields.tsx';
import { FormDialog } from './form-dialog.tsx';

interface ConfirmDialogProps {
  title: string;
  submitLabel: string;
  /** What must be typed first, for a loss that cannot be undone. */
  typed?: string;
  /** The dialog closes once it resolves, and shows its error otherwise. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before something is deleted or withdrawn. */
export function ConfirmDialog({
  typed,
  onConfirm,
  children,
  ...dialog
}: ConfirmDialogProps): ReactNode {
  const [answer, setAnswer] = useState('');
  const confirm = useMutation({ mutationFn: onConfirm, onSuccess: () => dialog.onClose() });
  return (
    <FormDialog {...dialog} destructive status={confirm} onSubmit={confirm.mutate}>
      <p>{children}</p>
      {typed !== undefined && (
        <TextField
          label={t('Type {text} to confirm', { text: typed })}
          value={answer}
          onChange={setAnswer}
          validate={(text) => (text.trim() === typed ? null : t('This is not the same.'))}
          autoComplete="off"
          autoFocus
        />
      )}
    </FormDialog>
  );
}
