import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { ChevronRight, RotateCw, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge, ErrorNotice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { type Delivery, pollMs, refreshWebhooks } from './queries.ts';
import './webhooks.css';

type Status = Delivery['status'];

const tones = { pending: 'warning', delivered: 'success', failed: 'danger' } as const;

function statusLabels(): Record<Status, string> {
  return { pending: t('Pending'), delivered: t('Delivered'), failed: t('Failed') };
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return <Badge tone={tones[status]}>{statusLabels()[status]}</Badge>;
}

export function DeliveryLog({ id }: { id: number }): ReactNode {
  const { slug } = useProject();
  const path = { slug, id };
  const [params, update] = useUrlState();
  const status = (params.get('status') || undefined) as Status | undefined;
  const log = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'webhooks', id, status),
    queryFn: ({ pageParam: cursor }) => {
      const params = { path, query: { status, cursor, limit: 25 } };
      return bodyOf(api.GET('/projects/{slug}/webhooks/{id}/deliveries', { params }));
    },
    refetchInterval: pollMs,
  });
  const test = useMutation({
    mutationFn: () => bodyOf(api.POST('/projects/{slug}/webhooks/{id}/test', { params: { path } })),
    onSuccess: () => refreshWebhooks(slug),
  });
  const statuses = Object.entries(statusLabels()).map(([id, label]) => ({ id, label }));

  return (
    <Card
      title={t('Deliveries')}
      actions={
        <div className="row wrap">
          <Select
            label={t('Status')}
            options={[{ id: '', label: t('Any status') }, ...statuses]}
            value={status ?? ''}
            onChange={(status) => update({ status })}
          />
          <Button icon={Send} isPending={test.isPending} onPress={() => test.mutate()}>
            {t('Send a test event')}
          </Button>
        </div>
      }
    >
      <ErrorNotice error={test.error} />
      <PagedList
        query={log}
        empty={
          <Empty icon={Send} title={t('No deliveries')}>
            {t('Send a test event, or publish. Deliveries are kept for 30 days.')}
          </Empty>
        }
      >
        {(items) => items.map((item) => <Entry key={item.id} webhookId={id} delivery={item} />)}
      </PagedList>
    </Card>
  );
}

function Entry({ webhookId, delivery }: { webhookId: number; delivery: Delivery }): ReactNode {
  const { slug } = useProject();
  const { event, status, createdAt, attempts, payload } = delivery;
  const { release: number, locale, name } = payload.data;
  const params = { path: { slug, id: webhookId, delivery: delivery.id } };
  const redeliver = useMutation({
    mutationFn: () =>
      bodyOf(
        api.POST('/projects/{slug}/webhooks/{id}/deliveries/{delivery}/redeliver', { params }),
      ),
    onSuccess: () => refreshWebhooks(slug),
  });
  const subject = [number && t('Release {number}', { number }), name, locale].filter(Boolean);

  return (
    <details className="delivery">
      <summary className="row wrap">
        <ChevronRight />
        <code>{event}</code>
        <span className="muted truncate">{subject.join(' · ')}</span>
        <span className="muted push">{formatWhen(createdAt)}</span>
        <StatusBadge status={status} />
      </summary>
      <div className="stack">
        {attempts.length > 0 && (
          <ul aria-label={t('Attempts')}>
            {attempts.map(({ at, status, durationMs, response, error }) => (
              <li key={at} className="row wrap">
                <span className="muted">{formatWhen(at)}</span>
                {error ??
                  t('Status {status} after {durationMs, number} ms', { status, durationMs })}
                {response && <code className="muted">{response}</code>}
              </li>
            ))}
          </ul>
        )}
        <CodeBlock label={t('Payload')}>{JSON.stringify(payload, null, 2)}</CodeBlock>
        <ErrorNotice error={redeliver.error} />
        <div className="row wrap">
          <Button
            compact
            icon={RotateCw}
            isPending={redeliver.isPending}
            onPress={() => redeliver.mutate()}
          >
            {t('Send again')}
          </Button>
          <code className="muted small">{delivery.messageId}</code>
        </div>
      </div>
    </details>
  );
}
