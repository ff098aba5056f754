import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { FormDialog } from '../ui/form-dialog.tsx';
import { LocaleField } from '../ui/locale-field.tsx';

export function AddLocaleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { slug } = useProject();
  const [code, setCode] = useState('');
  const add = useMutation({
    mutationFn: () =>
      bodyOf(
        api.POST('/projects/{slug}/locales', {
          params: { path: { slug } },
          body: { code: code.trim() },
        }),
      ),
    onSuccess: () => refreshProject(slug).then(onClose),
  });

  return (
    <FormDialog
      title={t('Add a locale')}
      submitLabel={t('Add locale')}
      status={add}
      onSubmit={add.mutate}
      onClose={onClose}
    >
      <LocaleField label={t('Locale code')} value={code} onChange={setCode} autoFocus />
    </FormDialog>
  );
}
