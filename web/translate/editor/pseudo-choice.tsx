import type { ReactNode } from 'react';
import { isPseudoLocale, PSEUDO_LOCALES, type PseudoLocale } from '../../../core/message/index.ts';
import { t } from '../../i18n/index.ts';
import { localeName } from '../../ui/format.ts';

interface PseudoChoiceProps {
  value: PseudoLocale | undefined;
  onChange: (value: PseudoLocale | undefined) => void;
}

export function PseudoChoice({ value, onChange }: PseudoChoiceProps): ReactNode {
  return (
    <select
      className="input"
      aria-label={t('Show the preview')}
      value={value ?? ''}
      onChange={({ target }) => onChange(isPseudoLocale(target.value) ? target.value : undefined)}
    >
      <option value="">{t('As written')}</option>
      {PSEUDO_LOCALES.map((code) => (
        <option key={code} value={code}>
          {localeName(code)}
        </option>
      ))}
    </select>
  );
}
