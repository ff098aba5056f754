import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject, type Locale } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { localeName } from '../ui/format.ts';
import { LocalePicker } from '../ui/locale-picker.tsx';

interface LocaleDialogProps {
  locale: Locale;
  all: Locale[];
  onClose: () => void;
}

function isPercentage(text: string): boolean {
  return Number(text) >= 0 && Number(text) <= 100;
}

export function LocaleDialog({ locale, all, onClose }: LocaleDialogProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [fallbacks, setFallbacks] = useState(locale.fallbacks);
  const [formatAs, setFormatAs] = useState(locale.formatAs ?? '');
  const [beta, setBeta] = useState(locale.beta);
  const [percent, setPercent] = useState(String(Math.round(locale.minCompleteness * 1000) / 10));
  const targetSettings = { fallbacks, beta, minCompleteness: Number(percent) / 100 };
  const body = { formatAs: formatAs.trim() || null, ...(locale.source ? {} : targetSettings) };
  const params = { path: { slug, locale: locale.code } };
  const save = useMutation({
    mutationFn: () => bodyOf(api.PATCH('/projects/{slug}/locales/{locale}', { params, body })),
    onSuccess: () => refreshProject(slug).then(onClose),
  });

  return (
    <FormDialog
      title={localeName(locale.code)}
      submitLabel={t('Save')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      {!locale.source && (
        <>
          <LocalePicker
            label={t('Fallbacks')}
            noneLabel={t('Derived from the code')}
            description={t('A missing text comes from these, in order, and then from the source.')}
            codes={all.map(({ code }) => code).filter((code) => code !== locale.code)}
            sourceLocale={sourceLocale}
            value={fallbacks}
            onChange={setFallbacks}
          />
          <TextField
            label={t('Minimum completeness in percent')}
            inputMode="decimal"
            value={percent}
            onChange={setPercent}
            validate={(text) => (isPercentage(text) ? null : t('Give a number from 0 to 100.'))}
            description={t('Below it, the locale is not published.')}
          />
          <Checkbox
            isSelected={beta}
            onChange={setBeta}
            description={t('Published, and marked so that an app can leave it out of its menu.')}
          >
            {t('Beta')}
          </Checkbox>
        </>
      )}
      <TextField
        label={t('Format numbers and dates as')}
        value={formatAs}
        onChange={setFormatAs}
        placeholder={locale.code}
        description={t('Another locale’s code, where browsers have no formats for this one.')}
        autoComplete="off"
      />
    </FormDialog>
  );
}
