import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Pencil, Plus, Tags, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import type { ListedKey } from '../api/keys.ts';
import { namespacesQuery, useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { SearchField } from '../ui/fields.tsx';
import { MessageText } from '../ui/message-text.tsx';
import { Badge, Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { searchWith, useTypedValue, useUrlState } from '../ui/url-state.ts';
import { KeyDialog } from './key-dialog.tsx';
import './keys.css';

export default function KeysScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const filter = {
    q: params.get('q') ?? undefined,
    namespace: params.get('namespace') ?? undefined,
  };
  const keys = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'managed-keys', filter),
    queryFn({ pageParam: cursor, signal }) {
      const query = { ...filter, locale: sourceLocale, cursor, limit: 100 };
      return bodyOf(
        api.GET('/projects/{slug}/keys', { params: { path: { slug }, query }, signal }),
      );
    },
    placeholderData: keepPreviousData,
  });
  const [editing, setEditing] = useState<{ existing?: ListedKey }>();
  const [deleting, setDeleting] = useState<ListedKey>();
  const [saved, setSaved] = useState<ListedKey>();

  async function remove({ id }: ListedKey): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/keys/{id}', { params: { path: { slug, id } } }));
    setSaved(undefined);
    await refreshProject(slug);
  }

  const editorOf = ({ id }: ListedKey): string =>
    `/projects/${slug}/translate${searchWith({ locale: sourceLocale, key: id })}`;
  const columns: Column<ListedKey>[] = [
    {
      label: t('Key'),
      cell: (key) => (
        <Named name={<Link to={editorOf(key)}>{key.name}</Link>} note={key.description}>
          {key.tags.map((tag) => (
            <Badge key={tag}>{tag}</Badge>
          ))}
        </Named>
      ),
    },
    {
      label: t('Source text'),
      cell: ({ source }) => (
        <div className="clamped">
          {source === null ? '–' : <MessageText locale={sourceLocale}>{source}</MessageText>}
        </div>
      ),
      className: 'wide-only source-column',
    },
    { label: t('Namespace'), cell: ({ namespace }) => namespace, className: 'wide-only muted' },
  ];
  const actions = (key: ListedKey): ReactNode => (
    <>
      <Button
        variant="quiet"
        compact
        icon={Pencil}
        aria-label={t('Edit {name}', { name: key.name })}
        onPress={() => setEditing({ existing: key })}
      />
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Delete {name}', { name: key.name })}
        onPress={() => setDeleting(key)}
      />
    </>
  );

  return (
    <Page
      title={t('Keys')}
      description={t('Create, rename and describe keys. Their texts are changed under Translate.')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setEditing({})}>
          {t('New key')}
        </Button>
      }
    >
      {saved && (
        <Notice tone="success" role="status">
          <p>
            {t('Saved “{name}”.', { name: saved.name })}{' '}
            <Link to={editorOf(saved)}>{t('Open it in the editor')}</Link>
          </p>
        </Notice>
      )}
      <Card title={t('All keys')} actions={<Filters {...filter} onChange={update} />}>
        <PagedList
          query={keys}
          empty={
            <Empty
              icon={Tags}
              title={filter.q || filter.namespace ? t('No key matches') : t('No keys yet')}
            >
              {t('Create a key, or import your files.')}
            </Empty>
          }
        >
          {(rows) => (
            <DataTable rows={rows} rowKey={({ id }) => id} columns={columns} actions={actions} />
          )}
        </PagedList>
      </Card>
      {editing && (
        <KeyDialog
          {...editing}
          namespace={filter.namespace}
          onSaved={setSaved}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title={t('Delete “{name}”?', { name: deleting.name })}
          submitLabel={t('Delete key')}
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          {t('Builds that use it keep its last text. It can be restored with its translations.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}

interface FiltersProps {
  q?: string;
  namespace?: string;
  onChange: (changes: Record<string, string>) => void;
}

function Filters({ q = '', namespace = '', onChange }: FiltersProps): ReactNode {
  const namespaces = useQuery(namespacesQuery(useProject().slug)).data ?? [];
  const [search, setSearch] = useTypedValue(q, (typed) => onChange({ q: typed }));
  const options = namespaces.map(({ name }) => ({ id: name, label: name }));
  return (
    <div className="row wrap">
      <Select
        label={t('Namespace')}
        options={[{ id: '', label: t('All namespaces') }, ...options]}
        value={namespace}
        onChange={(chosen) => onChange({ namespace: chosen })}
      />
      <SearchField label={t('Find a key')} value={search} onChange={setSearch} />
    </div>
  );
}
