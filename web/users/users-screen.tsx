import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, Pencil, SearchX, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { OneTimeLink } from '../members/one-time-link.tsx';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { SearchField } from '../ui/fields.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge, ErrorNotice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { useTypedValue, useUrlState } from '../ui/url-state.ts';
import { refreshUsers, usersQuery, type User } from './queries.ts';
import { UserDialog } from './user-dialog.tsx';

function columns(): Column<User>[] {
  return [
    {
      label: t('Name'),
      cell: ({ name, email, admin, disabled, hasSso }) => (
        <Named name={name} note={email}>
          {admin && <Badge tone="accent">{t('Admin')}</Badge>}
          {hasSso && <Badge>{t('Single sign-on')}</Badge>}
          {disabled && <Badge tone="warning">{t('Disabled')}</Badge>}
        </Named>
      ),
    },
    {
      label: t('Last sign-in'),
      cell: ({ signedInAt }) => (signedInAt ? formatWhen(signedInAt) : t('Never')),
      className: 'wide-only muted',
    },
  ];
}

async function createResetLink({
  id,
  email,
}: User): Promise<{ email: string; url: string; expiresAt: string }> {
  return {
    email,
    ...(await bodyOf(api.POST('/users/{id}/reset-link', { params: { path: { id } } }))),
  };
}

export default function UsersScreen(): ReactNode {
  const users = useQuery(usersQuery);
  const [params, update] = useUrlState();
  const [search, setSearch] = useTypedValue(params.get('q') ?? '', (q) => update({ q }));
  const [editing, setEditing] = useState<User>();
  const [deleting, setDeleting] = useState<User>();
  const reset = useMutation({ mutationFn: createResetLink });

  const matches = ({ name, email }: User): boolean =>
    `${name} ${email}`.toLowerCase().includes(search.toLowerCase());
  const actions = (user: User): ReactNode => (
    <>
      {!user.disabled && (
        <Button
          variant="quiet"
          compact
          icon={KeyRound}
          aria-label={t('Reset link for {name}', { name: user.name })}
          onPress={() => reset.mutate(user)}
        >
          <span className="wide-only">{t('Reset link')}</span>
        </Button>
      )}
      <Button
        variant="quiet"
        compact
        icon={Pencil}
        aria-label={t('Edit {name}', { name: user.name })}
        onPress={() => setEditing(user)}
      />
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Delete {name}', { name: user.name })}
        onPress={() => setDeleting(user)}
      />
    </>
  );

  return (
    <Page
      title={t('Users')}
      description={t('Everyone with an account. New people join through a project’s invitation.')}
    >
      {reset.data && <OneTimeLink label={t('Reset link')} link={reset.data} />}
      <ErrorNotice error={reset.error} />
      <Card
        title={t('Accounts')}
        actions={<SearchField label={t('Find a user')} value={search} onChange={setSearch} />}
      >
        <Loaded query={users}>
          {(loaded) =>
            loaded.some(matches) ? (
              <DataTable
                rows={loaded.filter(matches)}
                rowKey={({ id }) => id}
                columns={columns()}
                actions={actions}
              />
            ) : (
              <Empty icon={SearchX} title={t('No user matches')}>
                {t('Search by name or email address.')}
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {editing && <UserDialog user={editing} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={t('Delete “{name}”?', { name: deleting.name })}
          submitLabel={t('Delete user')}
          onConfirm={() =>
            bodyOf(api.DELETE('/users/{id}', { params: { path: { id: deleting.id } } })).then(
              refreshUsers,
            )
          }
          onClose={() => setDeleting(undefined)}
        >
          {t('Their tokens and roles are deleted too. Their texts stay, under their name.')}
        </ConfirmDialog>
      )}
    </Page>
  );
}
