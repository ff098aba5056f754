import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';

export function NewPasswordField({
  label,
  autoFocus,
}: {
  label: string;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <TextField
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={8}
      description={t('At least 8 characters.')}
      isRequired
      autoFocus={autoFocus}
    />
  );
}

/** Shows whose password it is, and lets a password manager file it under that address. */
export function FixedEmailField({ email }: { email: string }): ReactNode {
  return (
    <TextField label={t('Email')} type="email" autoComplete="username" value={email} isReadOnly />
  );
}
