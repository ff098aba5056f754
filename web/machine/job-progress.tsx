import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import type { Column } from '../ui/data-table.tsx';
import { formatWhen, localeName } from '../ui/format.ts';
import { LongTable } from '../ui/long-table.tsx';
import { Badge, Notice, type Tone } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
import { Sheet } from '../ui/sheet.tsx';
import type { Job } from './queries.ts';

function statusOf({ status, problem }: Job): { tone: Tone; label: string } {
  if (status === 'done') return { tone: 'success', label: t('Done') };
  if (status === 'stopped') return { tone: 'danger', label: t('Stopped') };
  if (status === 'cancelled') return { tone: 'neutral', label: t('Cancelled') };
  return problem
    ? { tone: 'warning', label: t('Waiting to try again') }
    : { tone: 'accent', label: t('Running') };
}

export function JobProgress({ job }: { job: Job }): ReactNode {
  const { slug } = useProject();
  const { locale, status, drafted, dropped, skipped, total, problem } = job;
  const { tone, label } = statusOf(job);
  const [showsDrops, setShowsDrops] = useState(false);
  const editor = `/projects/${slug}/translate?locale=${locale}`;

  return (
    <div className="machine-progress">
      <div className="row wrap">
        <span role="status">
          <Badge tone={tone}>{label}</Badge>
        </span>
        <span>{t('{drafted, number} of {total, number} drafted', { drafted, total })}</span>
        <span className="muted small">
          {job.author} · {formatWhen(job.startedAt)}
        </span>
      </div>
      {status !== 'done' && (
        <Progress
          label={t('Drafting {language}', { language: localeName(locale) })}
          done={drafted + dropped + skipped}
          total={total}
        />
      )}
      {problem && <Notice tone={tone}>{problem}</Notice>}
      {drafted + dropped + skipped > 0 && (
        <div className="row wrap">
          {drafted > 0 && (
            <LinkButton compact to={`${editor}&state=draft`}>
              {t('Review drafts')}
            </LinkButton>
          )}
          {dropped > 0 && (
            <Button compact onPress={() => setShowsDrops(true)}>
              {t('Show {dropped, number} dropped', { dropped })}
            </Button>
          )}
          {skipped > 0 && (
            <span className="muted small">
              {t('{skipped, number} skipped, since people changed them meanwhile', { skipped })}
            </span>
          )}
        </div>
      )}
      {showsDrops && <Drops job={job} editor={editor} onClose={() => setShowsDrops(false)} />}
    </div>
  );
}

interface DropsProps {
  job: Job;
  /** The editor's URL for the job's locale. */
  editor: string;
  onClose: () => void;
}

function Drops({ job: { locale, drops, dropped }, editor, onClose }: DropsProps): ReactNode {
  const columns: Column<Job['drops'][number]>[] = [
    {
      label: t('Key'),
      cell: ({ id, name }) => (
        <Link className="clamped" to={`${editor}&key=${id}`}>
          {name}
        </Link>
      ),
    },
    { label: t('Reason'), cell: ({ reason }) => reason },
  ];
  return (
    <Sheet title={t('Dropped in {language}', { language: localeName(locale) })} onClose={onClose}>
      <p className="muted">{t('Nothing was saved for these keys. A new job tries them again.')}</p>
      <LongTable rows={drops} columns={columns} omitted={dropped - drops.length} />
    </Sheet>
  );
}
