import { useMutation, useQuery } from '@tanstack/react-query';
import { FolderTree, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { namespacesQuery, useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, type Column } from '../ui/data-table.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { formatNumber } from '../ui/format.ts';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { searchWith } from '../ui/url-state.ts';

type Namespace = ItemOf<'/projects/{slug}/namespaces'>;

export default function NamespacesScreen(): ReactNode {
  const { slug } = useProject();
  const namespaces = useQuery(namespacesQuery(slug));
  const [editing, setEditing] = useState<{ namespace?: Namespace }>();
  const [deleting, setDeleting] = useState<Namespace>();

  async function remove({ id }: Namespace): Promise<void> {
    await bodyOf(
      api.DELETE('/projects/{slug}/namespaces/{id}', { params: { path: { slug, id } } }),
    );
    await refreshProject(slug);
  }

  const columns: Column<Namespace>[] = [
    {
      label: t('Name'),
      cell: ({ name }) => (
        <Link className="row-link" to={`/projects/${slug}/keys${searchWith({ namespace: name })}`}>
          {name}
        </Link>
      ),
    },
    { label: t('Keys'), cell: ({ keys }) => formatNumber(keys), className: 'end whole' },
  ];
  const actions = (namespace: Namespace): ReactNode => (
    <>
      <Button
        variant="quiet"
        compact
        icon={Pencil}
        aria-label={t('Rename {name}', { name: namespace.name })}
        onPress={() => setEditing({ namespace })}
      />
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Delete {name}', { name: namespace.name })}
        isDisabled={namespace.keys > 0}
        onPress={() => setDeleting(namespace)}
      />
    </>
  );

  return (
    <Page
      title={t('Namespaces')}
      description={t(
        'Groups of keys, usually one for each file. Only an empty one can be deleted.',
      )}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setEditing({})}>
          {t('Add namespace')}
        </Button>
      }
    >
      <Card title={t('All namespaces')}>
        <Loaded query={namespaces}>
          {(rows) =>
            rows.length > 0 ? (
              <DataTable rows={rows} rowKey={({ id }) => id} columns={columns} actions={actions} />
            ) : (
              <Empty icon={FolderTree} title={t('No namespaces yet')}>
                {t('One is created with its first key, or you can add it here.')}
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {editing && <NamespaceDialog {...editing} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={t('Delete “{name}”?', { name: deleting.name })}
          submitLabel={t('Delete namespace')}
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          {t('Its deleted keys can then no longer be restored.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}

function NamespaceDialog({
  namespace,
  onClose,
}: {
  namespace?: Namespace;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  const [name, setName] = useState(namespace?.name ?? '');
  const body = { name };
  const save = useMutation({
    mutationFn: () =>
      namespace
        ? bodyOf(
            api.PATCH('/projects/{slug}/namespaces/{id}', {
              params: { path: { slug, id: namespace.id } },
              body,
            }),
          )
        : bodyOf(api.POST('/projects/{slug}/namespaces', { params: { path: { slug } }, body })),
    onSuccess: () => refreshProject(slug).then(onClose),
  });
  return (
    <FormDialog
      title={namespace ? t('Rename the namespace') : t('Add a namespace')}
      submitLabel={namespace ? t('Rename') : t('Add namespace')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        value={name}
        onChange={setName}
        description={
          namespace ? t('Rename it in the app’s code and files too.') : t('It may contain slashes.')
        }
        autoComplete="off"
        isRequired
        autoFocus
      />
    </FormDialog>
  );
}
