import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import type { KeyFilter } from '../api/keys.ts';
import { namespacesQuery, useProject, type Project } from '../api/projects.ts';
import { SearchField } from '../ui/fields.tsx';
import { localeOptions } from '../ui/locale-options.ts';
import { Select, type Option } from '../ui/select.tsx';
import { useTypedValue } from '../ui/url-state.ts';

const stateOptions: Option<NonNullable<KeyFilter['state']>>[] = [
  { id: 'untranslated', label: 'Untranslated' },
  { id: 'broken', label: 'Broken' },
  { id: 'outdated', label: 'Outdated' },
  { id: 'draft', label: 'Draft' },
  { id: 'translated', label: 'Translated' },
  { id: 'reviewed', label: 'Reviewed' },
];

/** The locale that was last open in each project, for a link that names none. */
const lastLocales = new Map<string, string>();

export function filterFrom(params: URLSearchParams, project: Project, codes: string[]): KeyFilter {
  const known = [params.get('locale'), lastLocales.get(project.slug)].find(
    (code) => code && codes.includes(code),
  );
  return {
    locale: known ?? codes.find((code) => code !== project.sourceLocale) ?? project.sourceLocale,
    state: stateOptions.find(({ id }) => id === params.get('state'))?.id,
    namespace: params.get('namespace') ?? undefined,
    q: params.get('q') ?? undefined,
  };
}

interface KeyFiltersProps {
  codes: string[];
  filter: KeyFilter;
  onChange: (changes: Record<string, string>) => void;
}

export function KeyFilters({ codes, filter, onChange }: KeyFiltersProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const namespaces = useQuery(namespacesQuery(slug)).data ?? [];
  const [search, setSearch] = useTypedValue(filter.q ?? '', (q) => onChange({ q }));

  useEffect(() => {
    lastLocales.set(slug, filter.locale);
  }, [slug, filter.locale]);

  return (
    <div className="key-filters" role="search">
      <SearchField label="Search names and texts" value={search} onChange={setSearch} />
      <Select
        label="Locale"
        options={localeOptions(codes, sourceLocale)}
        value={filter.locale}
        onChange={(locale) => onChange({ locale })}
      />
      <Select
        label="State"
        options={[{ id: '', label: 'All states' }, ...stateOptions]}
        value={filter.state ?? ''}
        onChange={(state) => onChange({ state })}
      />
      {namespaces.length > 1 && (
        <Select
          label="Namespace"
          options={[
            { id: '', label: 'All namespaces' },
            ...namespaces.map(({ name }) => ({ id: name, label: name })),
          ]}
          value={filter.namespace ?? ''}
          onChange={(namespace) => onChange({ namespace })}
        />
      )}
    </div>
  );
}
