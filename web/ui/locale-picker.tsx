import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';
import { localeName } from './format.ts';
import { localeOptions } from './locale-options.ts';
import { Select } from './select.tsx';

interface LocalePickerProps {
  label: string;
  /** What choosing none means. */
  noneLabel: string;
  description?: string;
  codes: string[];
  sourceLocale: string;
  value: string[];
  onChange: (value: string[]) => void;
}

/** Picks any number of locales, and keeps the order in which they were picked. */
export function LocalePicker(props: LocalePickerProps): ReactNode {
  const { label, noneLabel, description, codes, sourceLocale, value, onChange } = props;
  const others = codes.filter((code) => !value.includes(code));
  const prompt = { id: '', label: value.length === 0 ? noneLabel : t('Add another…') };
  return (
    <div className="field">
      <Select
        label={label}
        showLabel
        options={[prompt, ...localeOptions(others, sourceLocale)]}
        value=""
        onChange={(code) => code && onChange([...value, code])}
      />
      {value.length > 0 && (
        <div className="row wrap">
          {value.map((code) => (
            <Button
              key={code}
              compact
              icon={X}
              aria-label={t('Remove {name}', { name: localeName(code) })}
              onPress={() => onChange(value.filter((other) => other !== code))}
            >
              {localeName(code)}
            </Button>
          ))}
        </div>
      )}
      {description && <p className="muted small">{description}</p>}
    </div>
  );
}
