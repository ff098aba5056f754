import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { hasLocaleLimits, type Role } from '../api/membership.ts';
import { localesQuery, useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { LocalePicker } from '../ui/locale-picker.tsx';
import { Select } from '../ui/select.tsx';
import { invite, type Member, type NewInvitation } from './queries.ts';
import { roles, type Grant } from './roles.ts';

function GrantFields({
  grant,
  onChange,
}: {
  grant: Grant;
  onChange: (grant: Grant) => void;
}): ReactNode {
  const { slug, sourceLocale } = useProject();
  const locales = useQuery(localesQuery(slug)).data ?? [];
  const options = Object.entries(roles()).map(([id, { name }]) => ({
    id: id as Role,
    label: name,
  }));
  return (
    <>
      <div className="field">
        <Select
          label={t('Role')}
          showLabel
          options={options}
          value={grant.role}
          onChange={(role) =>
            onChange({ role, locales: hasLocaleLimits(role) ? grant.locales : [] })
          }
        />
        <p className="muted small">{roles()[grant.role].description}</p>
      </div>
      {hasLocaleLimits(grant.role) && (
        <LocalePicker
          label={t('Locales')}
          noneLabel={t('All but the source')}
          codes={locales.map(({ code }) => code)}
          sourceLocale={sourceLocale}
          value={grant.locales}
          onChange={(codes) => onChange({ ...grant, locales: codes })}
        />
      )}
    </>
  );
}

export function InviteDialog(props: {
  onInvited: (link: NewInvitation) => void;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  const [email, setEmail] = useState('');
  const [grant, setGrant] = useState<Grant>({ role: 'translator', locales: [] });
  const create = useMutation({
    mutationFn: () => invite(slug, { email, ...grant }),
    onSuccess(link) {
      props.onInvited(link);
      props.onClose();
    },
  });
  return (
    <FormDialog
      title={t('Invite someone')}
      submitLabel={t('Create invitation link')}
      status={create}
      onSubmit={create.mutate}
      onClose={props.onClose}
    >
      <TextField
        label={t('Email')}
        type="email"
        value={email}
        onChange={setEmail}
        description={t('No mail is sent. You get a link to pass on.')}
        autoComplete="off"
        isRequired
        autoFocus
      />
      <GrantFields grant={grant} onChange={setGrant} />
    </FormDialog>
  );
}

export function MemberDialog({
  member,
  onClose,
}: {
  member: Member;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  const [grant, setGrant] = useState<Grant>({ role: member.role, locales: member.locales });
  const params = { path: { slug, id: member.id } };
  const save = useMutation({
    mutationFn: () => bodyOf(api.PATCH('/projects/{slug}/members/{id}', { params, body: grant })),
    onSuccess: () => refreshProject(slug).then(onClose),
  });
  return (
    <FormDialog
      title={member.name}
      submitLabel={t('Save')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <GrantFields grant={grant} onChange={setGrant} />
    </FormDialog>
  );
}
