import { useInfiniteQuery } from '@tanstack/react-query';
import { Rocket, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { describeChanges, type Release } from './queries.ts';
import { RollBackDialog } from './roll-back-dialog.tsx';

export default function ReleasesScreen(): ReactNode {
  const { slug } = useProject();
  const canPublish = useCan()('publish');
  const [target, setTarget] = useState<number>();
  const releases = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'releases', 'pages'),
    queryFn: ({ pageParam: cursor }) => {
      const params = { path: { slug }, query: { cursor, limit: 50 } };
      return bodyOf(api.GET('/projects/{slug}/releases', { params }));
    },
  });
  const live = releases.data?.pages[0]?.items[0]?.number;

  const rollBackButton = ({ number }: Release): ReactNode =>
    number !== live && (
      <Button
        compact
        icon={Undo2}
        aria-label={t('Roll back to {number}', { number })}
        onPress={() => setTarget(number)}
      >
        <span className="wide-only">{t('Roll back to {number}', { number })}</span>
      </Button>
    );

  return (
    <Page
      title={t('Releases')}
      description={t('Each publish makes a release. Open one to see what it changed.')}
    >
      <div className="card">
        <PagedList
          query={releases}
          empty={
            <Empty
              icon={Rocket}
              title={t('No releases yet')}
              action={<LinkButton to="../publish">{t('See what awaits publishing')}</LinkButton>}
            >
              {t('The first publish makes release 1.')}
            </Empty>
          }
        >
          {(rows) => (
            <DataTable
              rows={rows}
              rowKey={({ number }) => number}
              columns={columns(live)}
              actions={canPublish && rollBackButton}
            />
          )}
        </PagedList>
      </div>
      {target && <RollBackDialog number={target} onClose={() => setTarget(undefined)} />}
    </Page>
  );
}

function columns(live: number | undefined): Column<Release>[] {
  return [
    {
      label: t('Release'),
      cell: ({ number, rollbackTo, changes }) => (
        <Named
          name={<Link to={String(number)}>{t('Release {number}', { number })}</Link>}
          note={describeChanges(Object.values(changes))}
        >
          {number === live && <Badge tone="success">{t('Live')}</Badge>}
          {rollbackTo && (
            <Badge tone="warning">{t('Rollback to {number}', { number: rollbackTo })}</Badge>
          )}
        </Named>
      ),
    },
    { label: t('By'), cell: ({ author }) => author, className: 'wide-only' },
    { label: t('When'), cell: ({ createdAt }) => formatWhen(createdAt), className: 'muted whole' },
  ];
}
