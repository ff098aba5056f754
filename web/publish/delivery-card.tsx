import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';

export function DeliveryCard(): ReactNode {
  const { slug } = useProject();
  const params = { path: { slug } };
  const canRotate = useCan()('develop');
  const [isRotating, setRotating] = useState(false);
  const delivery = useQuery({
    queryKey: projectKey(slug, 'delivery'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/delivery', { params })),
    refetchInterval: ({ state }) => (state.data?.bucketBacklog ? 2000 : false),
  });

  async function rotate(): Promise<void> {
    await bodyOf(api.POST('/projects/{slug}/delivery/rotate-preview-url', { params }));
    await refreshProject(slug);
  }

  return (
    <Card
      title={t('URLs for apps')}
      actions={
        canRotate && (
          <Button compact onPress={() => setRotating(true)}>
            {t('Replace the preview URL')}
          </Button>
        )
      }
    >
      <Loaded query={delivery}>
        {({ cdnUrl, previewUrl, missingKeysUrl, bucketBacklog: count = 0 }) => (
          <div className="card-body stack">
            {count > 0 && (
              <Notice tone="warning" role="status">
                {t(
                  '{count, plural, one {# file has} other {# files have}} yet to reach the bucket. If this lasts, the server’s log says why.',
                  { count },
                )}
              </Notice>
            )}
            <Url label={t('CDN URL')} url={cdnUrl}>
              {t('Published messages, without signing in.')}
            </Url>
            <Url label={t('Preview URL')} url={previewUrl}>
              {t('Drafts too, as soon as they are saved. Give it to staging only.')}
            </Url>
            <Url label={t('Missing-keys URL')} url={missingKeysUrl}>
              {t('Where running apps report the keys that they do not find.')}
            </Url>
          </div>
        )}
      </Loaded>
      {isRotating && (
        <ConfirmDialog
          title={t('Replace the preview URL?')}
          submitLabel={t('Replace URL')}
          onConfirm={rotate}
          onClose={() => setRotating(false)}
        >
          {t('The present one stops working at once, so staging must be built again.')}
        </ConfirmDialog>
      )}
    </Card>
  );
}

function Url({
  label,
  url,
  children,
}: {
  label: string;
  url: string;
  children: string;
}): ReactNode {
  return (
    <div className="field">
      <div className="row wrap">
        <strong>{label}</strong>
        <span className="muted">{children}</span>
      </div>
      <CodeBlock label={label}>{url}</CodeBlock>
    </div>
  );
}
