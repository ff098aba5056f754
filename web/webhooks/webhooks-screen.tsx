import { useQuery } from '@tanstack/react-query';
import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { searchWith, useUrlState } from '../ui/url-state.ts';
import { StatusBadge } from './delivery-log.tsx';
import { type Webhook, webhooksQuery } from './queries.ts';
import { WebhookDialog } from './webhook-dialog.tsx';
import { WebhookPage } from './webhook-page.tsx';

export default function WebhooksScreen(): ReactNode {
  const webhooks = useQuery(webhooksQuery(useProject().slug));
  const [params, update] = useUrlState();
  const [isAdding, setAdding] = useState(false);
  const [fresh, setFresh] = useState<{ id: number; secret: string }>();

  const opened = webhooks.data?.find(({ id }) => String(id) === params.get('webhook'));
  if (opened) {
    const secret = fresh?.id === opened.id ? fresh.secret : undefined;
    return <WebhookPage key={opened.id} webhook={opened} secret={secret} onRotated={setFresh} />;
  }

  return (
    <Page
      title={t('Webhooks')}
      description={t('Tell other systems when a locale is published or a key is missing.')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t('New webhook')}
        </Button>
      }
    >
      <div className="card">
        <Loaded query={webhooks}>
          {(rows) =>
            rows.length > 0 ? (
              <DataTable rows={rows} rowKey={({ id }) => id} columns={columns()} />
            ) : (
              <Empty icon={WebhookIcon} title={t('No webhooks yet')}>
                {t('Add one to rebuild a site, clear a cache or post to a chat after a publish.')}
              </Empty>
            )
          }
        </Loaded>
      </div>
      {isAdding && (
        <WebhookDialog
          onCreated={(created) => {
            setFresh(created);
            update({ webhook: String(created.id) }, { replace: false });
          }}
          onClose={() => setAdding(false)}
        />
      )}
    </Page>
  );
}

function columns(): Column<Webhook>[] {
  return [
    {
      label: t('URL'),
      cell: ({ id, url, events, enabled }) => (
        <Named
          name={<Link to={searchWith({ webhook: String(id) })}>{url}</Link>}
          note={events.join(', ')}
        >
          {!enabled && <Badge tone="warning">{t('Off')}</Badge>}
        </Named>
      ),
    },
    {
      label: t('Last delivery'),
      cell: ({ lastDelivery }) =>
        lastDelivery ? (
          <div className="row wrap">
            <StatusBadge status={lastDelivery.status} />
            {formatWhen(lastDelivery.createdAt)}
          </div>
        ) : (
          t('None')
        ),
      className: 'muted whole',
    },
  ];
}
