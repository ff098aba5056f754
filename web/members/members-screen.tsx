import { useMutation, useQuery } from '@tanstack/react-query';
import { Link2, Pencil, Trash2, UserPlus, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge, ErrorNotice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { LeaveButton } from './leave-button.tsx';
import { InviteDialog, MemberDialog } from './member-dialogs.tsx';
import { OneTimeLink } from './one-time-link.tsx';
import {
  invitationsQuery,
  invite,
  membersQuery,
  removeMember,
  withdrawInvitation,
  type Invitation,
  type Member,
  type NewInvitation,
} from './queries.ts';
import { describeLocales, roleName, type Grant } from './roles.ts';

function grantColumns(): Column<Grant>[] {
  return [
    { label: t('Role'), cell: ({ role }) => roleName(role), className: 'whole' },
    { label: t('Locales'), cell: describeLocales, className: 'wide-only' },
  ];
}

export default function MembersScreen(): ReactNode {
  const { slug } = useProject();
  const mayManage = useCan()('manage');
  const invitations = useQuery({ ...invitationsQuery(slug), enabled: mayManage });
  const [inviting, setInviting] = useState(false);
  const [link, setLink] = useState<NewInvitation>();
  const isLinkOpen = invitations.data?.some(({ id }) => id === link?.id);

  return (
    <Page
      title={t('Members')}
      description={t('Who works on this project. Admins have access without being members.')}
      actions={
        mayManage && (
          <Button variant="primary" icon={UserPlus} onPress={() => setInviting(true)}>
            {t('Invite')}
          </Button>
        )
      }
    >
      {link && isLinkOpen && <OneTimeLink label={t('Invitation link')} link={link} />}
      <Members mayManage={mayManage} />
      {mayManage && (
        <Loaded query={invitations}>
          {(loaded) => loaded.length > 0 && <Invitations invitations={loaded} onLink={setLink} />}
        </Loaded>
      )}
      {inviting && <InviteDialog onInvited={setLink} onClose={() => setInviting(false)} />}
    </Page>
  );
}

function Members({ mayManage }: { mayManage: boolean }): ReactNode {
  const { slug } = useProject();
  const members = useQuery(membersQuery(slug));
  const [editing, setEditing] = useState<Member>();
  const [removing, setRemoving] = useState<Member>();

  const person = ({ name, email, disabled }: Member): ReactNode => (
    <Named name={name} note={email}>
      {disabled && <Badge tone="warning">{t('Disabled')}</Badge>}
    </Named>
  );
  const actions = (member: Member): ReactNode => (
    <>
      <Button
        variant="quiet"
        compact
        icon={Pencil}
        aria-label={t('Edit {name}', { name: member.name })}
        onPress={() => setEditing(member)}
      />
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Remove {name}', { name: member.name })}
        onPress={() => setRemoving(member)}
      />
    </>
  );

  return (
    <Card title={t('Team')} actions={<LeaveButton members={members.data ?? []} />}>
      <Loaded query={members}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty icon={Users} title={t('No members yet')}>
              {t('Invite translators, reviewers and developers with a link.')}
            </Empty>
          ) : (
            <DataTable<Member>
              rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
              rowKey={({ id }) => id}
              columns={[{ label: t('Name'), cell: person }, ...grantColumns()]}
              actions={mayManage && actions}
            />
          )
        }
      </Loaded>
      {editing && <MemberDialog member={editing} onClose={() => setEditing(undefined)} />}
      {removing && (
        <ConfirmDialog
          title={t('Remove {name}?', { name: removing.name })}
          submitLabel={t('Remove member')}
          onConfirm={() => removeMember(slug, removing.id)}
          onClose={() => setRemoving(undefined)}
        >
          {t('They and their tokens lose access to this project at once. Their texts stay.')}
        </ConfirmDialog>
      )}
    </Card>
  );
}

function Invitations(props: {
  invitations: Invitation[];
  onLink: (link: NewInvitation) => void;
}): ReactNode {
  const { slug } = useProject();
  const renew = useMutation({
    mutationFn: (invitation: Invitation) => invite(slug, invitation),
    onSuccess: (link) => props.onLink(link),
  });
  const withdraw = useMutation({ mutationFn: (id: number) => withdrawInvitation(slug, id) });

  const address = ({ email, expiresAt }: Invitation): ReactNode => (
    <Named name={email} note={t('Expires: {when}', { when: formatWhen(expiresAt) })} />
  );
  const actions = (invitation: Invitation): ReactNode => (
    <>
      <Button
        variant="quiet"
        compact
        icon={Link2}
        aria-label={t('New link for {email}', { email: invitation.email })}
        onPress={() => renew.mutate(invitation)}
      >
        <span className="wide-only">{t('New link')}</span>
      </Button>
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Withdraw the invitation of {email}', { email: invitation.email })}
        onPress={() => withdraw.mutate(invitation.id)}
      />
    </>
  );

  return (
    <Card title={t('Invited')}>
      <ErrorNotice error={renew.error ?? withdraw.error} />
      <DataTable<Invitation>
        rows={props.invitations}
        rowKey={({ id }) => id}
        columns={[{ label: t('Email'), cell: address }, ...grantColumns()]}
        actions={actions}
      />
    </Card>
  );
}
