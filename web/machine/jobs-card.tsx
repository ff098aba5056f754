import { useQuery } from '@tanstack/react-query';
import { Globe } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useCan } from '../api/membership.ts';
import { localesQuery, useProject, type Locale } from '../api/projects.ts';
import { queryClient } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Named } from '../ui/data-table.tsx';
import { byLocaleName, localeName } from '../ui/format.ts';
import { Card } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { JobActions } from './job-actions.tsx';
import { JobProgress } from './job-progress.tsx';
import { jobsQuery, type Job, type Provider } from './queries.ts';

export function JobsCard({ provider }: { provider: Provider }): ReactNode {
  const { slug } = useProject();
  const locales = useQuery(localesQuery(slug));
  const jobs = useQuery(jobsQuery(slug));

  // The untranslated counts follow the drafts.
  const drafted = jobs.data?.map((job) => job.drafted).join();
  useEffect(() => {
    const { queryKey } = localesQuery(slug);
    void queryClient.invalidateQueries({ queryKey }, { cancelRefetch: false });
  }, [slug, drafted]);

  return (
    <Card title={t('Draft a whole locale')}>
      <Loaded query={locales}>
        {(all) => (
          <Loaded query={jobs}>
            {(latest) => <JobList locales={all} jobs={latest} provider={provider} />}
          </Loaded>
        )}
      </Loaded>
    </Card>
  );
}

interface JobListProps {
  locales: Locale[];
  jobs: Job[];
  provider: Provider;
}

function JobList({ locales, jobs, provider }: JobListProps): ReactNode {
  const can = useCan();
  const targets = locales.filter(({ source }) => !source).sort(byLocaleName);
  if (targets.length === 0) {
    return (
      <Empty icon={Globe} title={t('No locale to draft')}>
        {t('Add one on the Locales screen.')}
      </Empty>
    );
  }

  return (
    <ul className="machine-jobs">
      {targets.map((locale) => {
        const { code, progress } = locale;
        const job = jobs.find((latest) => latest.locale === code);
        const note = t('{count, plural, =0 {Nothing untranslated} other {# untranslated}}', {
          count: progress.untranslated,
        });
        return (
          <li key={code} aria-label={localeName(code)}>
            <div>
              <Named name={localeName(code)} note={note} />
            </div>
            {job && <JobProgress job={job} />}
            {can('translate', code) && (
              <div className="machine-actions">
                <JobActions locale={locale} job={job} provider={provider} />
              </div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
