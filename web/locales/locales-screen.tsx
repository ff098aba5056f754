import { useQuery } from '@tanstack/react-query';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { localesQuery, useProject, type Locale } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { byLocaleName, localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { AddLocaleDialog } from './add-locale-dialog.tsx';
import { LocaleDialog } from './locale-dialog.tsx';

function columns(): Column<Locale>[] {
  return [
    {
      label: t('Locale'),
      cell: ({ code, source, beta }) => (
        <Named name={localeName(code)} note={code}>
          {source && <Badge>{t('Source')}</Badge>}
          {beta && <Badge tone="accent">{t('Beta')}</Badge>}
        </Named>
      ),
    },
    { label: t('Falls back to'), cell: ({ chain }) => chain.slice(1).join(' → ') || '–' },
    { label: t('Formats'), cell: ({ code, formatAs }) => formatAs ?? code, className: 'wide-only' },
    {
      label: t('Published'),
      cell: ({ minCompleteness: share }) =>
        share > 0 ? t('From {share, number, percent}', { share }) : t('Always'),
      className: 'wide-only',
    },
  ];
}

export default function LocalesScreen(): ReactNode {
  const { slug } = useProject();
  const locales = useQuery(localesQuery(slug));
  const [adding, setAdding] = useState(false);
  const [editing, setEditing] = useState<Locale>();
  const [deleting, setDeleting] = useState<Locale>();

  const actions = (locale: Locale): ReactNode => {
    const name = localeName(locale.code);
    return (
      <>
        <Button
          variant="quiet"
          compact
          icon={Pencil}
          aria-label={t('Edit {name}', { name })}
          onPress={() => setEditing(locale)}
        />
        <Button
          variant="quiet"
          compact
          icon={Trash2}
          aria-label={t('Delete {name}', { name })}
          isDisabled={locale.source}
          onPress={() => setDeleting(locale)}
        />
      </>
    );
  };

  return (
    <Page
      title={t('Locales')}
      description={t(
        'The languages of this project, and what a page shows where a text is missing.',
      )}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t('Add locale')}
        </Button>
      }
    >
      <Card title={t('All locales')}>
        <Loaded query={locales}>
          {(loaded) => (
            <DataTable
              rows={loaded.toSorted(
                (a, b) => Number(b.source) - Number(a.source) || byLocaleName(a, b),
              )}
              rowKey={({ code }) => code}
              columns={columns()}
              actions={actions}
            />
          )}
        </Loaded>
      </Card>
      {adding && <AddLocaleDialog onClose={() => setAdding(false)} />}
      {editing && (
        <LocaleDialog
          locale={editing}
          all={locales.data ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && <DeleteLocaleDialog locale={deleting} onClose={() => setDeleting(undefined)} />}
    </Page>
  );
}

function DeleteLocaleDialog({
  locale: { code, progress },
  onClose,
}: {
  locale: Locale;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  const count = progress.total - progress.untranslated;

  async function remove(): Promise<void> {
    await bodyOf(
      api.DELETE('/projects/{slug}/locales/{locale}', { params: { path: { slug, locale: code } } }),
    );
    await refreshProject(slug);
  }

  return (
    <ConfirmDialog
      title={t('Delete “{name}”?', { name: localeName(code) })}
      submitLabel={t('Delete locale')}
      typed={count > 0 ? code : undefined}
      onConfirm={remove}
      onClose={onClose}
    >
      {t(
        '{count, plural, =0 {It has no texts.} one {Its text is deleted for good, with its history.} other {Its # texts are deleted for good, with their history.}}',
        { count },
      )}
    </ConfirmDialog>
  );
}
