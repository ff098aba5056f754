import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Select } from '../ui/select.tsx';
import { TextArea } from '../ui/text-area.tsx';
import { providerKinds } from './provider-kinds.ts';
import type { Provider } from './queries.ts';

type Kind = Provider['kind'];
type Fields = Record<'url' | 'apiKey' | 'model' | 'instructions' | 'timeoutSeconds', string>;

interface ProviderDialogProps {
  provider?: Provider | null;
  onClose: () => void;
}

function startingFields(kind: Kind, provider?: Provider | null): Fields {
  const saved = provider?.kind === kind ? provider.settings : undefined;
  return {
    url: saved?.url ?? providerKinds()[kind].url,
    apiKey: '',
    model: saved?.model ?? '',
    instructions: saved?.instructions ?? '',
    timeoutSeconds: String(saved?.timeoutSeconds ?? 60),
  };
}

function timeoutFault(typed: string): string | null {
  const isInRange = /^\d+$/.test(typed) && Number(typed) >= 1 && Number(typed) <= 300;
  return isInRange ? null : t('Give a whole number from 1 to 300.');
}

export function ProviderDialog({ provider, onClose }: ProviderDialogProps): ReactNode {
  const { slug } = useProject();
  const kinds = providerKinds();
  const [kind, setKind] = useState<Kind>(provider?.kind ?? 'deepl');
  const [fields, setFields] = useState(() => startingFields(kind, provider));
  const url = fields.url.trim();
  const saved = provider?.settings;
  const keepsKey = saved?.hasKey && provider?.kind === kind && saved.url === url;
  const bind = (name: keyof Fields): { value: string; onChange: (value: string) => void } => ({
    value: fields[name],
    onChange: (value) => setFields({ ...fields, [name]: value }),
  });

  const saving = useMutation({
    async mutationFn() {
      const apiKey = fields.apiKey || undefined;
      const body = { ...fields, kind, url, apiKey, timeoutSeconds: Number(fields.timeoutSeconds) };
      const params = { path: { slug } };
      await bodyOf(api.PUT('/projects/{slug}/machine-provider', { params, body }));
      await refreshProject(slug);
    },
    onSuccess: onClose,
  });

  return (
    <FormDialog
      title={t('Provider of machine drafts')}
      submitLabel={t('Save')}
      status={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
    >
      <Select
        label={t('Provider')}
        showLabel
        options={Object.entries(kinds).map(([id, { label }]) => ({ id: id as Kind, label }))}
        value={kind}
        onChange={(chosen) => {
          setKind(chosen);
          setFields(startingFields(chosen, provider));
        }}
      />
      <TextField
        label={t('URL')}
        description={kinds[kind].urlHint}
        type="url"
        isRequired
        {...bind('url')}
      />
      <TextField
        label={t('API key')}
        description={
          keepsKey
            ? t('Leave it empty to keep the saved key.')
            : t('It is stored encrypted, and never shown again.')
        }
        type="password"
        // With `off`, a browser fills in the password of the dashboard.
        autoComplete="new-password"
        isRequired={kind === 'deepl' && !keepsKey}
        {...bind('apiKey')}
      />
      {kind === 'openai' && (
        <>
          <TextField label={t('Model')} isRequired {...bind('model')} />
          <TextArea
            label={t('Instructions')}
            description={t('Optional: the tone, the audience, words to keep.')}
            maxLength={4000}
            {...bind('instructions')}
          />
        </>
      )}
      <TextField
        label={t('Seconds to wait for an answer')}
        inputMode="numeric"
        validate={timeoutFault}
        {...bind('timeoutSeconds')}
      />
    </FormDialog>
  );
}
