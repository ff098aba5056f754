import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { projectsQuery } from '../api/projects.ts';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Select } from '../ui/select.tsx';
import { refreshTokens, type NewToken, type Token } from './queries.ts';

const lifetimes = [
  { id: '', label: 'Never' },
  { id: '30', label: 'In 30 days' },
  { id: '90', label: 'In 90 days' },
  { id: '365', label: 'In a year' },
];
const dayMs = 24 * 60 * 60 * 1000;

export function NewTokenDialog({
  onCreated,
  onClose,
}: {
  onCreated: (token: NewToken) => void;
  onClose: () => void;
}): ReactNode {
  const projects = useQuery(projectsQuery).data ?? [];
  const [name, setName] = useState('');
  const [project, setProject] = useState('');
  const [days, setDays] = useState('');
  const create = useMutation({
    mutationFn() {
      const expiresAt = days
        ? new Date(Date.now() + Number(days) * dayMs).toISOString()
        : undefined;
      return bodyOf(
        api.POST('/tokens', { body: { name, project: project || undefined, expiresAt } }),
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
      title="New token"
      submitLabel="Create token"
      status={create}
      onSubmit={create.mutate}
      onClose={onClose}
    >
      <TextField
        label="Name"
        description="Where it will be used, such as CI."
        value={name}
        onChange={setName}
        isRequired
        autoFocus
        autoComplete="off"
      />
      <Select
        label="Project"
        showLabel
        options={[
          { id: '', label: 'All projects' },
          ...projects.map(({ slug, name }) => ({ id: slug, label: name })),
        ]}
        value={project}
        onChange={setProject}
      />
      <Select label="Expires" showLabel options={lifetimes} value={days} onChange={setDays} />
    </FormDialog>
  );
}

export function RevokeDialog({
  token: { id, name },
  onClose,
}: {
  token: Token;
  onClose: () => void;
}): ReactNode {
  const revoke = useMutation({
    mutationFn: () => bodyOf(api.DELETE('/tokens/{id}', { params: { path: { id } } })),
    onSuccess: () => refreshTokens().then(onClose),
  });

  return (
    <FormDialog
      title={`Revoke “${name}”?`}
      submitLabel="Revoke token"
      destructive
      status={revoke}
      onSubmit={revoke.mutate}
      onClose={onClose}
    >
      <p>Whatever uses this token loses its access at once.</p>
    </FormDialog>
  );
}
