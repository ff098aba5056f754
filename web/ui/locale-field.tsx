import type { ReactNode } from 'react';
import { canonicalLocale } from '../../core/locale/index.ts';
import { t } from '../i18n/index.ts';
import { TextField } from './fields.tsx';
import { localeName } from './format.ts';

interface LocaleFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  autoFocus?: boolean;
}

/** Takes a locale code in any spelling, and says which language it stands for. */
export function LocaleField(props: LocaleFieldProps): ReactNode {
  const code = canonicalLocale(props.value.trim());
  return (
    <TextField
      {...props}
      isRequired
      autoComplete="off"
      spellCheck="false"
      description={
        code ? `${localeName(code)} · ${code}` : t('A code such as de, pt-BR or zh-Hant.')
      }
    />
  );
}
