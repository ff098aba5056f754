import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject, type Locale } from '../api/projects.ts';
import { SearchField } from '../ui/fields.tsx';
import { byLocaleName, formatNumber, localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Progress } from '../ui/progress.tsx';
import { searchWith, useTypedValue, useUrlState } from '../ui/url-state.ts';

const columns = [
  { state: 'untranslated', label: 'Untranslated', className: 'end wide-only' },
  { state: 'draft', label: 'Drafts', className: 'end wide-only' },
  { state: 'outdated', label: 'Outdated', className: 'end wide-only' },
  { state: 'broken', label: 'Broken', className: 'end' },
] as const;

export function LocaleTable({ locales }: { locales: Locale[] }): ReactNode {
  const { sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const [search, setSearch] = useTypedValue(params.get('q') ?? '', (q) => update({ q }));
  const shown = locales
    .filter(({ code }) =>
      `${localeName(code)} ${code}`.toLowerCase().includes(search.toLowerCase()),
    )
    .sort(
      (a, b) =>
        Number(b.code === sourceLocale) - Number(a.code === sourceLocale) || byLocaleName(a, b),
    );

  return (
    <Card
      title="Locales"
      actions={<SearchField label="Find a locale" value={search} onChange={setSearch} />}
    >
      {shown.length === 0 ? (
        <Empty icon={SearchX} title="No locale matches">
          Search by name or code, or add the locale.
        </Empty>
      ) : (
        <table className="table locale-table">
          <thead>
            <tr>
              <th>Locale</th>
              <th className="progress-column">Progress</th>
              {columns.map(({ label, className }) => (
                <th key={label} className={className}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((locale) => (
              <LocaleRow
                key={locale.code}
                locale={locale}
                isSource={locale.code === sourceLocale}
              />
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}

function LocaleRow({
  locale: { code, progress },
  isSource,
}: {
  locale: Locale;
  isSource: boolean;
}): ReactNode {
  const name = localeName(code);
  return (
    <tr>
      <th scope="row">
        <Link className="row-link" to={`translate${searchWith({ locale: code })}`}>
          {name}
        </Link>{' '}
        <span className="muted small">{code}</span> {isSource && <Badge>Source</Badge>}
      </th>
      <td>
        <Progress
          label={`Translated in ${name}`}
          done={progress.translated}
          total={progress.total}
        />
      </td>
      {columns.map(({ state, className }) => {
        const count = formatNumber(progress[state]);
        return (
          <td key={state} className={className}>
            {progress[state] === 0 ? (
              <span className="muted">–</span>
            ) : (
              <Link
                to={`translate${searchWith({ locale: code, state })}`}
                aria-label={`${count} ${state} in ${name}`}
              >
                {state === 'broken' ? <Badge tone="danger">{count}</Badge> : count}
              </Link>
            )}
          </td>
        );
      })}
    </tr>
  );
}
