import { useQuery } from '@tanstack/react-query';
import { Globe } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useCan } from '../api/membership.ts';
import { localesQuery, useProject, type Locale } from '../api/projects.ts';
import { queryClient } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { byLocaleName, localeName } from '../ui/format.ts';
import { Card } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { JobActions } from './job-actions.tsx';
import { JobProgress } from './job-progress.tsx';
import { jobsQuery, type Job, type Provider } from './queries.ts';

interface Row extends Locale {
  job?: Job;
}

function columns(): Column<Row>[] {
  return [
    {
      label: t('Locale'),
      cell: ({ code, progress }) => (
        <Named
          name={localeName(code)}
          note={t('{count, plural, =0 {Nothing untranslated} other {# untranslated}}', {
            count: progress.untranslated,
          })}
        />
      ),
    },
    {
      label: t('Latest job'),
      cell: ({ job }) => (job ? <JobProgress job={job} /> : <span className="muted">–</span>),
      className: 'machine-job',
    },
  ];
}

export function JobsCard({ provider }: { provider: Provider }): ReactNode {
  const { slug } = useProject();
  const can = useCan();
  const locales = useQuery(localesQuery(slug));
  const jobs = useQuery(jobsQuery(slug));

  // The untranslated counts follow the drafts.
  const drafted = jobs.data?.map((job) => job.drafted).join();
  useEffect(() => {
    const { queryKey } = localesQuery(slug);
    void queryClient.invalidateQueries({ queryKey }, { cancelRefetch: false });
  }, [slug, drafted]);

  function table(all: Locale[], latest: Job[]): ReactNode {
    const rows = all
      .filter(({ source }) => !source)
      .sort(byLocaleName)
      .map((locale) => ({ ...locale, job: latest.find((job) => job.locale === locale.code) }));
    return rows.length === 0 ? (
      <Empty icon={Globe} title={t('No locale to draft')}>
        {t('Add one on the Locales screen.')}
      </Empty>
    ) : (
      <DataTable
        rows={rows}
        rowKey={({ code }) => code}
        columns={columns()}
        actions={({ job, ...locale }) =>
          can('translate', locale.code) && (
            <JobActions locale={locale} job={job} provider={provider} />
          )
        }
      />
    );
  }

  return (
    <Card title={t('Draft a whole locale')}>
      <Loaded query={locales}>
        {(all) => <Loaded query={jobs}>{(latest) => table(all, latest)}</Loaded>}
      </Loaded>
    </Card>
  );
}
