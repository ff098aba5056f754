import { ArrowLeft } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { DeliveryLog } from './delivery-log.tsx';
import { refreshWebhooks, type Webhook } from './queries.ts';
import { WebhookDialog } from './webhook-dialog.tsx';

interface WebhookPageProps {
  webhook: Webhook;
  /** Known only right after it was made. */
  secret: string | undefined;
  onRotated: (rotated: { id: number; secret: string }) => void;
}

export function WebhookPage({ webhook, secret, onRotated }: WebhookPageProps): ReactNode {
  const { slug } = useProject();
  const params = { path: { slug, id: webhook.id } };
  const navigate = useNavigate();
  const [dialog, setDialog] = useState<'edit' | 'rotate' | 'delete'>();
  const close = (): void => setDialog(undefined);

  async function rotate(): Promise<void> {
    onRotated(await bodyOf(api.POST('/projects/{slug}/webhooks/{id}/rotate-secret', { params })));
  }

  async function remove(): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/webhooks/{id}', { params }));
    await refreshWebhooks(slug);
    await navigate({ search: '' }, { replace: true });
  }

  return (
    <Page
      title={t('Webhook')}
      description={<code className="webhook-url">{webhook.url}</code>}
      actions={
        <>
          <LinkButton variant="quiet" icon={ArrowLeft} to={{ search: '' }}>
            {t('All webhooks')}
          </LinkButton>
          <Button onPress={() => setDialog('edit')}>{t('Edit')}</Button>
          <Button onPress={() => setDialog('rotate')}>{t('New secret')}</Button>
          <Button onPress={() => setDialog('delete')}>{t('Delete')}</Button>
        </>
      }
    >
      {secret && (
        <Notice tone="success" role="status">
          <p>
            <strong>{t('Copy the signing secret now.')}</strong> {t('It will not be shown again.')}
          </p>
          <CodeBlock label={t('Signing secret')}>{secret}</CodeBlock>
        </Notice>
      )}
      {!webhook.enabled && (
        <Notice tone="warning">
          {t(
            'This webhook is off: someone switched it off, or its receiver answered 410. Edit it to switch it on.',
          )}
        </Notice>
      )}
      <DeliveryLog id={webhook.id} />
      {dialog === 'edit' && <WebhookDialog webhook={webhook} onClose={close} />}
      {dialog === 'rotate' && (
        <ConfirmDialog
          title={t('Replace the secret?')}
          submitLabel={t('Replace secret')}
          onConfirm={rotate}
          onClose={close}
        >
          {t('For 24 hours each delivery is signed with both, so the receiver has time to change.')}
        </ConfirmDialog>
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={t('Delete this webhook?')}
          submitLabel={t('Delete webhook')}
          onConfirm={remove}
          onClose={close}
        >
          {t('Its log goes with it, and pending deliveries are not sent.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}
