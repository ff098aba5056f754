import { useInfiniteQuery } from '@tanstack/react-query';
import { Package } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';

type Build = ItemOf<'/projects/{slug}/builds'>;

const nameOf = ({ label, id }: Build): string => label ?? id;
const hasExpired = ({ expiresAt }: Build): boolean =>
  !!expiresAt && new Date(expiresAt) < new Date();

export default function BuildsScreen(): ReactNode {
  const { slug } = useProject();
  const [retiring, setRetiring] = useState<Build>();
  const builds = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'builds', 'pages'),
    queryFn: ({ pageParam: cursor }) => {
      const params = { path: { slug }, query: { cursor, limit: 50 } };
      return bodyOf(api.GET('/projects/{slug}/builds', { params }));
    },
  });

  async function retire({ id }: Build): Promise<void> {
    const params = { path: { slug, id } };
    await bodyOf(api.POST('/projects/{slug}/builds/{id}/retire', { params }));
    await refreshProject(slug);
  }

  const retireButton = (build: Build): ReactNode =>
    !build.retiredAt &&
    !hasExpired(build) && (
      <Button
        compact
        aria-label={t('Retire {name}', { name: nameOf(build) })}
        onPress={() => setRetiring(build)}
      >
        {t('Retire')}
      </Button>
    );

  return (
    <Page
      title={t('Builds')}
      description={t(
        'Every publish reaches the live builds. Retire those that nobody runs any more.',
      )}
    >
      <div className="card">
        <PagedList
          query={builds}
          empty={
            <Empty
              icon={Package}
              title={t('No builds yet')}
              action={<LinkButton to="../app-setup">{t('Set up your app')}</LinkButton>}
            >
              {t('The bundler plugin registers each build of your app here.')}
            </Empty>
          }
        >
          {(rows) => (
            <DataTable
              rows={rows}
              rowKey={({ id }) => id}
              columns={columns()}
              actions={retireButton}
            />
          )}
        </PagedList>
      </div>
      {retiring && (
        <ConfirmDialog
          title={t('Retire “{name}”?', { name: nameOf(retiring) })}
          submitLabel={t('Retire build')}
          onConfirm={() => retire(retiring)}
          onClose={() => setRetiring(undefined)}
        >
          {t(
            'Pages that still run it go back to the texts that it was built with, and get no more fixes. Registering it again brings it back.',
          )}
        </ConfirmDialog>
      )}
    </Page>
  );
}

function Status({ build }: { build: Build }): ReactNode {
  if (build.retiredAt) return <Badge>{t('Retired')}</Badge>;
  if (hasExpired(build)) return <Badge>{t('Expired')}</Badge>;
  if (!build.expiresAt) return <Badge tone="success">{t('Live')}</Badge>;
  const when = formatWhen(build.expiresAt);
  return <Badge tone="accent">{t('Preview, expires {when}', { when })}</Badge>;
}

function columns(): Column<Build>[] {
  return [
    {
      label: t('Build'),
      cell: (build) => (
        <Named
          name={nameOf(build)}
          note={t(
            '{keys, plural, one {# key} other {# keys}} in {chunks, plural, one {# chunk} other {# chunks}}',
            build,
          )}
        >
          <Status build={build} />
        </Named>
      ),
    },
    {
      label: t('Built-in copies'),
      cell: ({ builtInRelease: number }) =>
        number ? (
          <Link to={`../releases/${number}`}>{t('Release {number}', { number })}</Link>
        ) : (
          t('None')
        ),
      className: 'wide-only',
    },
    {
      label: t('Registered'),
      cell: ({ createdAt }) => formatWhen(createdAt),
      className: 'muted wide-only',
    },
  ];
}
