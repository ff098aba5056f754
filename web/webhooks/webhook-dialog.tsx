import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Checkbox, CheckboxGroup } from '../ui/checkbox.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { refreshWebhooks, type Webhook } from './queries.ts';

type Events = Webhook['events'];

interface WebhookDialogProps {
  /** Absent for a new one. */
  webhook?: Webhook;
  onCreated?: (created: { id: number; secret: string }) => void;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onCreated, onClose }: WebhookDialogProps): ReactNode {
  const { slug } = useProject();
  const [url, setUrl] = useState(webhook?.url ?? '');
  const [events, setEvents] = useState<Events>(webhook?.events ?? ['locale.published']);
  const [enabled, setEnabled] = useState(webhook?.enabled ?? true);
  const descriptions: Record<Events[number], string> = {
    'locale.published': t('Once for each locale that a release changed.'),
    'release.published': t('Once for each publish or rollback.'),
    'key.missing': t('A running app asked for a key that the project lacks.'),
  };

  const save = useMutation({
    async mutationFn() {
      const body = { url: url.trim(), events };
      if (webhook) {
        const params = { path: { slug, id: webhook.id } };
        await bodyOf(
          api.PATCH('/projects/{slug}/webhooks/{id}', { params, body: { ...body, enabled } }),
        );
      } else {
        const params = { path: { slug } };
        const created = await bodyOf(api.POST('/projects/{slug}/webhooks', { params, body }));
        onCreated?.(created);
      }
      await refreshWebhooks(slug);
    },
    onSuccess: onClose,
  });

  return (
    <FormDialog
      title={webhook ? t('Edit webhook') : t('New webhook')}
      submitLabel={webhook ? t('Save') : t('Add webhook')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <TextField
        label={t('URL')}
        type="url"
        placeholder="https://example.org/hooks/localoom"
        value={url}
        onChange={setUrl}
        isRequired
        autoFocus
      />
      <CheckboxGroup
        label={t('Events')}
        value={events}
        onChange={(chosen) => setEvents(chosen as Events)}
        isRequired
      >
        {Object.entries(descriptions).map(([event, description]) => (
          <Checkbox key={event} value={event} description={description}>
            <code>{event}</code>
          </Checkbox>
        ))}
      </CheckboxGroup>
      {webhook && (
        <Checkbox
          isSelected={enabled}
          onChange={setEnabled}
          description={t('While it is off, no event is sent or kept for it.')}
        >
          {t('Switched on')}
        </Checkbox>
      )}
    </FormDialog>
  );
}
