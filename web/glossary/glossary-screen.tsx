import { useMutation, useQuery } from '@tanstack/react-query';
import { BookA, Download, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { FileProblems } from '../import/file-problems.tsx';
import { useTargetLocale } from '../locales/use-target-locale.ts';
import { Button } from '../ui/button.tsx';
import { SearchField } from '../ui/fields.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { localeOptions } from '../ui/locale-options.ts';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { useTypedValue, useUrlState } from '../ui/url-state.ts';
import { glossaryQuery, type Term } from './queries.ts';
import { TermDialog } from './term-dialog.tsx';
import { TermTable } from './term-table.tsx';
import './glossary.css';

export default function GlossaryScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const can = useCan();
  const { codes, locale, setLocale } = useTargetLocale();
  const [params, update] = useUrlState();
  const [search, setSearch] = useTypedValue(params.get('q') ?? '', (q) => update({ q }));
  const terms = useQuery(glossaryQuery(slug, sourceLocale));
  const [editing, setEditing] = useState<{ term?: Term }>();
  const importing = useMutation({
    mutationFn: (form: FormData) =>
      bodyOf(
        api.POST('/projects/{slug}/glossary/imports', {
          params: { path: { slug } },
          body: { file: '' },
          bodySerializer: () => form,
        }),
      ),
    onSuccess: () => refreshProject(slug),
  });

  const actions = (
    <>
      {can('develop') && (
        <FileButton
          endings={['.csv', '.tsv', '.txt']}
          isPending={importing.isPending}
          onChoose={importing.mutate}
        >
          {t('Import CSV')}
        </FileButton>
      )}
      <a className="button" href={`/api/v1/projects/${slug}/glossary/export`} download>
        <Download />
        {t('Export CSV')}
      </a>
      {can('review') && (
        <Button variant="primary" icon={Plus} onPress={() => setEditing({})}>
          {t('Add term')}
        </Button>
      )}
    </>
  );
  const filters = Boolean(terms.data?.length) && (
    <div className="row wrap">
      <SearchField label={t('Search')} value={search} onChange={setSearch} />
      {codes && locale && (
        <Select
          label={t('Locale')}
          options={localeOptions(codes, sourceLocale)}
          value={locale}
          onChange={setLocale}
        />
      )}
    </div>
  );

  return (
    <Page
      title={t('Glossary')}
      description={t('The editor highlights these terms, and warns when a translation misses one.')}
      actions={actions}
    >
      <ErrorNotice error={importing.error} />
      {importing.data && (
        <>
          <Notice tone="success" role="status">
            {t(
              '{added, plural, one {# term} other {# terms}} added, {changed, number} changed, {unchanged, number} unchanged.',
              {
                added: importing.data.added,
                changed: importing.data.changed,
                unchanged: importing.data.unchanged,
              },
            )}
          </Notice>
          <FileProblems problems={importing.data.problems} />
        </>
      )}
      <Card title={t('Terms')} actions={filters}>
        <Loaded query={terms}>
          {(all) =>
            all.length > 0 ? (
              <TermTable
                terms={all}
                locale={locale}
                search={search}
                onEdit={(term) => setEditing({ term })}
              />
            ) : (
              <Empty icon={BookA} title={t('No terms yet')}>
                {can('review')
                  ? t(
                      'Add the words that need one translation everywhere, and the names that need none. A CSV file needs a column “term” and one for each locale.',
                    )
                  : t('A reviewer can add terms, which you can then translate.')}
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {editing && <TermDialog {...editing} locale={locale} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
