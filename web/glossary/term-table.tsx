import { Pencil, SearchX, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { expectedForms } from '../../core/glossary/index.ts';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Empty } from '../ui/placeholders.tsx';
import type { Term } from './queries.ts';

interface TermTableProps {
  terms: Term[];
  locale: string | undefined;
  search: string;
  onEdit: (term: Term) => void;
}

const ROWS_AT_ONCE = 100;

function Translation({ term, locale }: { term: Term; locale: string | undefined }): ReactNode {
  if (term.doNotTranslate) return <Badge>{t('Do not translate')}</Badge>;
  const forms = locale ? expectedForms(term, locale) : [];
  if (forms.length === 0) return <span className="muted">{t('Not translated yet')}</span>;
  return <bdi lang={locale}>{forms.join(' | ')}</bdi>;
}

export function TermTable({ terms, locale, search, onEdit }: TermTableProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const can = useCan();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const [deleting, setDeleting] = useState<Term>();
  const mayTranslate = locale !== undefined && can('translate', locale);
  const wanted = search.trim().toLowerCase();
  const rows = terms.filter((term) =>
    [term.term, term.note, locale && term.translations[locale]].some((text) =>
      text?.toLowerCase().includes(wanted),
    ),
  );
  if (rows.length === 0) {
    return (
      <Empty icon={SearchX} title={t('No match')}>
        {t('No term, note or translation holds this text.')}
      </Empty>
    );
  }

  async function remove({ id }: Term): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/glossary/{id}', { params: { path: { slug, id } } }));
    await refreshProject(slug);
  }

  const columns: Column<Term>[] = [
    {
      label: t('Term'),
      cell: ({ term, note }) => <Named name={<bdi lang={sourceLocale}>{term}</bdi>} note={note} />,
      className: 'term-column',
    },
    {
      label: locale ? localeName(locale) : t('Translation'),
      cell: (term) => <Translation term={term} locale={locale} />,
    },
  ];
  const actions = (term: Term): ReactNode => (
    <>
      {(can('review') || !term.doNotTranslate) && (
        <Button
          variant="quiet"
          compact
          icon={Pencil}
          aria-label={t('Edit {name}', { name: term.term })}
          onPress={() => onEdit(term)}
        />
      )}
      {can('review') && (
        <Button
          variant="quiet"
          compact
          icon={Trash2}
          aria-label={t('Delete {name}', { name: term.term })}
          onPress={() => setDeleting(term)}
        />
      )}
    </>
  );

  return (
    <>
      <DataTable
        rows={rows.slice(0, shown)}
        rowKey={({ id }) => id}
        columns={columns}
        actions={(can('review') || mayTranslate) && actions}
      />
      {rows.length > shown && (
        <div className="table-footer">
          <Button onPress={() => setShown(shown + ROWS_AT_ONCE)}>
            {t('Show more ({left, number} left)', { left: rows.length - shown })}
          </Button>
        </div>
      )}
      {deleting && (
        <ConfirmDialog
          title={t('Delete “{name}”?', { name: deleting.term })}
          submitLabel={t('Delete term')}
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          {t('Its translations in all locales are deleted with it.')}
        </ConfirmDialog>
      )}
    </>
  );
}
