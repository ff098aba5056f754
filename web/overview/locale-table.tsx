import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { membershipQuery } from '../api/membership.ts';
import { useProject, type Locale } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { DataTable, type Column } from '../ui/data-table.tsx';
import { SearchField } from '../ui/fields.tsx';
import { byLocaleName, formatNumber, localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Progress } from '../ui/progress.tsx';
import { searchWith, useTypedValue, useUrlState } from '../ui/url-state.ts';
import { wordsQuery, type Words } from './queries.ts';

type State = 'untranslated' | 'draft' | 'outdated' | 'broken';

function StateCount({
  locale: { code, progress },
  state,
}: {
  locale: Locale;
  state: State;
}): ReactNode {
  const count = progress[state];
  if (count === 0) return <span className="muted">–</span>;
  const values = { count, name: localeName(code) };
  const labels = {
    untranslated: t('{count, number} untranslated in {name}', values),
    draft: t('{count, plural, one {# draft} other {# drafts}} in {name}', values),
    outdated: t('{count, number} outdated in {name}', values),
    broken: t('{count, number} broken in {name}', values),
  };
  return (
    <Link to={`translate${searchWith({ locale: code, state })}`} aria-label={labels[state]}>
      {state === 'broken' ? (
        <Badge tone="danger">{formatNumber(count)}</Badge>
      ) : (
        formatNumber(count)
      )}
    </Link>
  );
}

function wordsLeft(words: Words | undefined): ReactNode {
  if (!words) return null;
  const left = words.total - words.translated;
  return left === 0 ? <span className="muted">–</span> : formatNumber(left);
}

function columns(own: string[], words: Map<string, Words> | undefined): Column<Locale>[] {
  const stateColumn = (state: State, label: string, className = 'wide-only'): Column<Locale> => ({
    label,
    cell: (locale) => <StateCount locale={locale} state={state} />,
    className: `end whole ${className}`,
  });
  return [
    {
      label: t('Locale'),
      cell: ({ code, source }) => (
        <>
          <Link className="row-link" to={`translate${searchWith({ locale: code })}`}>
            {localeName(code)}
          </Link>{' '}
          <span className="muted small">{code}</span> {source && <Badge>{t('Source')}</Badge>}
          {own.includes(code) && <Badge tone="accent">{t('Your locale')}</Badge>}
        </>
      ),
    },
    {
      label: t('Keys translated'),
      cell: ({ code, progress }) => (
        <Progress
          label={t('Translated in {name}', { name: localeName(code) })}
          done={progress.translated}
          total={progress.total}
        />
      ),
      className: 'progress-column whole',
    },
    {
      label: t('Words left'),
      cell: ({ code }) => wordsLeft(words?.get(code)),
      className: 'end whole wide-only',
    },
    stateColumn('untranslated', t('Untranslated')),
    stateColumn('draft', t('Drafts')),
    stateColumn('outdated', t('Outdated')),
    stateColumn('broken', t('Broken'), ''),
  ];
}

export function LocaleTable({ locales }: { locales: Locale[] }): ReactNode {
  const { slug } = useProject();
  const own = useQuery(membershipQuery(slug)).data?.locales ?? [];
  const words = useQuery(wordsQuery(slug)).data;
  const [params, update] = useUrlState();
  const [search, setSearch] = useTypedValue(params.get('q') ?? '', (q) => update({ q }));
  const rank = ({ code, source }: Locale): number => (own.includes(code) ? 0 : source ? 1 : 2);
  const shown = locales
    .filter(({ code }) =>
      `${localeName(code)} ${code}`.toLowerCase().includes(search.toLowerCase()),
    )
    .sort((a, b) => rank(a) - rank(b) || byLocaleName(a, b));

  return (
    <Card
      title={t('Locales')}
      actions={<SearchField label={t('Find a locale')} value={search} onChange={setSearch} />}
    >
      {shown.length === 0 ? (
        <Empty icon={SearchX} title={t('No locale matches')}>
          {t('Search by name or code, or add the locale.')}
        </Empty>
      ) : (
        <div className="locale-table">
          <DataTable rows={shown} rowKey={({ code }) => code} columns={columns(own, words)} />
        </div>
      )}
    </Card>
  );
}
