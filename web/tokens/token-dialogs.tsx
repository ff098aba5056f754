import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { accountQuery } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import { projectsQuery } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Checkbox, CheckboxGroup } from '../ui/checkbox.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Select } from '../ui/select.tsx';
import { refreshTokens, type NewToken, type Token } from './queries.ts';
import { scopeDescriptions, type Scope } from './scopes.ts';

const dayMs = 24 * 60 * 60 * 1000;

interface NewTokenDialogProps {
  /** The slug of the project that is chosen at first. */
  project?: string;
  onCreated: (token: NewToken) => void;
  onClose: () => void;
}

export function NewTokenDialog({
  project: first = '',
  onCreated,
  onClose,
}: NewTokenDialogProps): ReactNode {
  const projects = useQuery(projectsQuery).data ?? [];
  const [name, setName] = useState('');
  const [project, setProject] = useState(first);
  const [days, setDays] = useState('90');
  // Undefined for a token that may do whatever its user may.
  const [scopes, setScopes] = useState<Scope[]>();
  const create = useMutation({
    mutationFn() {
      const expiresAt = days
        ? new Date(Date.now() + Number(days) * dayMs).toISOString()
        : undefined;
      return bodyOf(
        api.POST('/tokens', { body: { name, project: project || undefined, scopes, expiresAt } }),
      );
    },
    async onSuccess(token) {
      await refreshTokens();
      onCreated(token);
      onClose();
    },
  });

  return (
    <FormDialog
      title={t('New token')}
      submitLabel={t('Create token')}
      status={create}
      onSubmit={create.mutate}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        description={t('Where it will be used, such as CI.')}
        value={name}
        onChange={setName}
        isRequired
        autoFocus
        autoComplete="off"
      />
      <Select
        label={t('Project')}
        showLabel
        options={[
          { id: '', label: t('All projects') },
          ...projects.map(({ slug, name }) => ({ id: slug, label: name })),
        ]}
        value={project}
        onChange={setProject}
      />
      <Select
        label={t('Expires')}
        showLabel
        options={[
          { id: '30', label: t('In 30 days') },
          { id: '90', label: t('In 90 days') },
          { id: '365', label: t('In a year') },
          { id: '', label: t('Never') },
        ]}
        value={days}
        onChange={setDays}
      />
      <Checkbox
        isSelected={scopes !== undefined}
        onChange={(isLimited) => setScopes(isLimited ? ['read'] : undefined)}
        description={t('Otherwise it may do whatever you may.')}
      >
        {t('Limit what it may do')}
      </Checkbox>
      {scopes && <ScopeField value={scopes} onChange={setScopes} />}
    </FormDialog>
  );
}

function ScopeField({
  value,
  onChange,
}: {
  value: Scope[];
  onChange: (scopes: Scope[]) => void;
}): ReactNode {
  const isAdmin = useQuery(accountQuery).data?.admin;
  const offered = Object.entries(scopeDescriptions()).filter(
    ([scope]) => isAdmin || scope !== 'admin',
  );
  return (
    <CheckboxGroup
      label={t('Scopes')}
      value={value}
      onChange={(chosen) => onChange(chosen as Scope[])}
      isRequired
    >
      {offered.map(([scope, description]) => (
        <Checkbox key={scope} value={scope}>
          <code>{scope}</code> <span className="muted small">{description}</span>
        </Checkbox>
      ))}
    </CheckboxGroup>
  );
}

export function RevokeDialog({
  token: { id, name },
  onClose,
}: {
  token: Token;
  onClose: () => void;
}): ReactNode {
  return (
    <ConfirmDialog
      title={t('Revoke “{name}”?', { name })}
      submitLabel={t('Revoke token')}
      onConfirm={() =>
        bodyOf(api.DELETE('/tokens/{id}', { params: { path: { id } } })).then(refreshTokens)
      }
      onClose={onClose}
    >
      {t('Whatever uses this token loses its access at once.')}
    </ConfirmDialog>
  );
}
