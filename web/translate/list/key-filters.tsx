import { useQuery } from '@tanstack/react-query';
import { CircleHelp, Columns3, ListFilter, Replace, Table2, X } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { filterChoicesQuery, type ReportKind } from '../../api/keys.ts';
import { useCan } from '../../api/membership.ts';
import { namespacesQuery, useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { SearchField } from '../../ui/fields.tsx';
import { localeOptions } from '../../ui/locale-options.ts';
import { Menu } from '../../ui/menu.tsx';
import { Select, type Option } from '../../ui/select.tsx';
import { useTypedValue } from '../../ui/url-state.ts';
import { HelpSheet } from '../help-sheet.tsx';
import { useShortcuts } from '../shortcuts.ts';
import { stateLabels } from '../state-badges.tsx';
import { ReplaceSheet } from './replace-sheet.tsx';
import type { View } from './view.ts';

interface KeyFiltersProps {
  codes: string[];
  view: View;
  onChange: (changes: Record<string, string>) => void;
  /** Enter in the search field. */
  onSubmit: () => void;
}

function toOptions(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([id, label]) => ({ id, label }));
}

export function KeyFilters({ codes, view, onChange, onSubmit }: KeyFiltersProps): ReactNode {
  const { sourceLocale } = useProject();
  const { filter, locale, columns } = view;
  const mayReplace = useCan()('translate', locale) && !filter.deleted;
  const [search, setSearch] = useTypedValue(filter.q ?? '', (q) => onChange({ q }));
  const [wantsMore, setWantsMore] = useState(false);
  const [sheet, setSheet] = useState<'help' | 'replace'>();
  const container = useRef<HTMLDivElement>(null);
  const showsMore =
    wantsMore || Boolean(filter.namespace ?? filter.problem ?? filter.tag ?? filter.chunk);

  useShortcuts({
    help: () => setSheet('help'),
    search: () => container.current?.querySelector('input')?.select(),
  });

  function toggleGrid(): void {
    const targets = [...new Set([locale, ...codes])].filter((code) => code !== sourceLocale);
    onChange({
      locales: columns ? '' : targets.slice(0, 3).join() || locale,
      report: '',
      key: '',
      locale,
    });
  }

  function toggleMore(): void {
    setWantsMore(!showsMore);
    if (showsMore) onChange({ namespace: '', problem: '', tag: '', chunk: '' });
  }

  return (
    <div className="key-filters" role="search" ref={container}>
      <SearchField
        label={t('Search names and texts')}
        value={search}
        onChange={setSearch}
        onSubmit={onSubmit}
      />
      {columns ? (
        <Menu
          options={localeOptions(codes, sourceLocale)}
          selectionMode="multiple"
          disallowEmptySelection
          selectedKeys={columns}
          onSelectionChange={(chosen) =>
            onChange({ locales: [...(chosen === 'all' ? codes : chosen)].join() })
          }
        >
          <Button icon={Columns3}>
            {t('{count, plural, one {# locale} other {# locales}}', { count: columns.length })}
          </Button>
        </Menu>
      ) : (
        <Select
          label={t('Locale')}
          options={localeOptions(codes, sourceLocale)}
          value={locale}
          onChange={(code) => onChange({ locale: code })}
        />
      )}
      <Select
        label={t('State')}
        options={toOptions({ '': t('All states'), ...stateLabels(), deleted: t('Deleted keys') })}
        value={filter.deleted ? 'deleted' : (filter.state ?? '')}
        onChange={(state) =>
          onChange({ state, ...((filter.deleted || state === 'deleted') && { key: '' }) })
        }
      />
      {showsMore && <MoreFilters view={view} onChange={onChange} />}
      <div className="list-tools row">
        <Button
          variant="quiet"
          compact
          icon={ListFilter}
          aria-pressed={showsMore}
          onPress={toggleMore}
        >
          {t('Filters')}
        </Button>
        <Button
          variant="quiet"
          compact
          icon={Table2}
          aria-pressed={Boolean(columns)}
          onPress={toggleGrid}
        >
          {t('Grid')}
        </Button>
        {mayReplace && (
          <Button variant="quiet" compact icon={Replace} onPress={() => setSheet('replace')}>
            {t('Replace')}
          </Button>
        )}
        <span className="push" />
        <Button
          variant="quiet"
          compact
          icon={CircleHelp}
          aria-label={t('Help and shortcuts')}
          onPress={() => setSheet('help')}
        />
      </div>
      {view.report && <ReportFilter kind={view.report} onRemove={() => onChange({ report: '' })} />}
      {sheet === 'help' && <HelpSheet onClose={() => setSheet(undefined)} />}
      {sheet === 'replace' && <ReplaceSheet view={view} onClose={() => setSheet(undefined)} />}
    </div>
  );
}

function ReportFilter({ kind, onRemove }: { kind: ReportKind; onRemove: () => void }): ReactNode {
  const names = { ...stateLabels(), unused: t('Unused'), unknown: t('Unknown') };
  return (
    <div className="list-tools">
      <Button compact icon={X} onPress={onRemove}>
        {t('Report: {kind}', { kind: names[kind] })}
      </Button>
    </div>
  );
}

function MoreFilters({ view, onChange }: Pick<KeyFiltersProps, 'view' | 'onChange'>): ReactNode {
  const { slug } = useProject();
  const namespaces = useQuery(namespacesQuery(slug)).data?.map(({ name }) => name) ?? [];
  const { tags = [], chunks = [] } = useQuery(filterChoicesQuery(slug)).data ?? {};
  const named = (names: string[]): Option[] => names.map((id) => ({ id, label: id }));
  const problems = toOptions({
    any: t('Any problem'),
    error: t('Errors'),
    warning: t('Warnings'),
    'missing-plural-category': t('Missing plural form'),
    'omitted-argument': t('Omitted value'),
    'omitted-tag': t('Omitted tag'),
    'over-max-length': t('Too long'),
    'missing-term': t('Missed term'),
    'same-as-source': t('Same as the source'),
    'end-punctuation': t('Other end punctuation'),
  });
  const filters = [
    ['namespace', t('Namespace'), t('All namespaces'), named(namespaces)],
    ['problem', t('Problem'), t('All texts'), view.columns ? [] : problems],
    ['tag', t('Tag'), t('All tags'), named(tags)],
    ['chunk', t('Chunk'), t('All chunks'), named(chunks)],
  ] as const;

  return filters.map(
    ([name, label, all, options]) =>
      (options.length > 0 || view.filter[name]) && (
        <Select
          key={name}
          label={label}
          options={[{ id: '', label: all }, ...options]}
          value={view.filter[name] ?? ''}
          onChange={(value) => onChange({ [name]: value })}
        />
      ),
  );
}
