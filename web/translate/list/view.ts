import type { KeyFilter, ReportKind } from '../../api/keys.ts';

const states = ['untranslated', 'broken', 'outdated', 'draft', 'translated', 'reviewed'] as const;
const reports = ['untranslated', 'broken', 'outdated', 'unused'] as const;

/** The parameters of the URL that narrow the list. */
export const filterNames = ['q', 'state', 'namespace', 'problem', 'tag', 'chunk', 'report'];

export const noFilters = Object.fromEntries(filterNames.map((name) => [name, '']));

/** What the screen shows, as its URL says. */
export interface View {
  /** The locale that is edited. */
  locale: string;
  /** The locales of the grid; absent for the plain list. */
  columns: string[] | undefined;
  filter: KeyFilter;
  report: ReportKind | undefined;
  isFiltered: boolean;
}

/** `codes` are the project's locales, with the best guess for a URL that names none in front. */
export function viewFrom(params: URLSearchParams, codes: string[]): View {
  const value = (name: string): string | undefined => params.get(name) || undefined;
  const locale = codes.find((code) => code === value('locale')) ?? codes[0]!;
  const named = value('locales')
    ?.split(',')
    .filter((code) => codes.includes(code));
  const columns = named?.length ? [...new Set(named)] : undefined;
  return {
    locale,
    columns,
    filter: {
      ...(columns ? { locales: columns.join() } : { locale, problem: value('problem') }),
      state: states.find((state) => state === value('state')),
      deleted: value('state') === 'deleted' ? 'true' : undefined,
      namespace: value('namespace'),
      tag: value('tag'),
      chunk: value('chunk'),
      q: value('q'),
    },
    report: columns ? undefined : reports.find((kind) => kind === value('report')),
    isFiltered: filterNames.some(value),
  };
}
