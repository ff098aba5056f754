import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { refreshUsers, type User } from './queries.ts';

export function UserDialog({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const [name, setName] = useState(user.name);
  const [admin, setAdmin] = useState(user.admin);
  const [disabled, setDisabled] = useState(user.disabled);
  const params = { path: { id: user.id } };
  const save = useMutation({
    mutationFn: () => bodyOf(api.PATCH('/users/{id}', { params, body: { name, admin, disabled } })),
    onSuccess: () => refreshUsers().then(onClose),
  });
  return (
    <FormDialog
      title={user.email}
      submitLabel={t('Save')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <TextField label={t('Name')} value={name} onChange={setName} isRequired autoFocus />
      <Checkbox
        isSelected={admin}
        onChange={setAdmin}
        description={t('Creates projects, manages users and counts as an owner everywhere.')}
      >
        {t('Admin')}
      </Checkbox>
      <Checkbox
        isSelected={disabled}
        onChange={setDisabled}
        description={t('Signed out at once, and their tokens stop working. Roles are kept.')}
      >
        {t('Disabled')}
      </Checkbox>
    </FormDialog>
  );
}
