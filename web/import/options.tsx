import type { ReactNode } from 'react';
import type { ImportOptions } from '../api/projects.ts';
import { useFormatOptions } from '../export/formats.ts';
import { t } from '../i18n/index.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { TextField } from '../ui/fields.tsx';
import { Select } from '../ui/select.tsx';
import { useTypedValue } from '../ui/url-state.ts';

export function Options({
  value,
  onChange,
}: {
  value: ImportOptions;
  onChange: (options: ImportOptions) => void;
}): ReactNode {
  const change = (changes: ImportOptions): void => onChange({ ...value, ...changes });
  const [locale, setLocale] = useTypedValue(value.locale ?? '', (typed) =>
    change({ locale: typed || undefined }),
  );
  const [namespace, setNamespace] = useTypedValue(value.namespace ?? '', (typed) =>
    change({ namespace: typed || undefined }),
  );
  const detect = { id: '', label: t('Detect') } as const;
  const flag = (
    name: 'overwriteReviewed' | 'keepEmpty' | 'prune',
  ): { isSelected: boolean; onChange: (on: boolean) => void } => ({
    isSelected: value[name] === 'true',
    onChange: (on) => change({ [name]: String(on) }),
  });

  return (
    <div className="card-body exchange-fields">
      <TextField
        label={t('Locale')}
        placeholder={t('Detect')}
        value={locale}
        onChange={setLocale}
        autoComplete="off"
      />
      <TextField
        label={t('Namespace')}
        placeholder={t('Detect')}
        value={namespace}
        onChange={setNamespace}
        autoComplete="off"
      />
      <Select
        label={t('Format')}
        showLabel
        options={[detect, ...useFormatOptions()]}
        value={value.format ?? ''}
        onChange={(format) => change({ format: format || undefined })}
      />
      <Checkbox
        {...flag('overwriteReviewed')}
        description={t('Otherwise they stay, and are listed as conflicts.')}
      >
        {t('Overwrite reviewed texts')}
      </Checkbox>
      <Checkbox
        {...flag('keepEmpty')}
        description={t('Otherwise an empty string means untranslated.')}
      >
        {t('Keep empty texts')}
      </Checkbox>
      <Checkbox
        {...flag('prune')}
        description={t('Those that the source files lack, in their namespaces.')}
      >
        {t('Delete missing keys')}
      </Checkbox>
    </div>
  );
}
