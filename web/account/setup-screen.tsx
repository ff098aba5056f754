import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useLocation, useNavigate } from 'react-router';
import { enterAs, setupQuery } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';
import { Notice } from '../ui/notice.tsx';
import { AccountForm } from './account-form.tsx';
import { NewPasswordField } from './password-field.tsx';

export default function SetupScreen(): ReactNode {
  const navigate = useNavigate();
  const secret = useLocation().hash.slice(1);
  const setup = useQuery(setupQuery);
  const create = useMutation({
    mutationFn: (fields: { name: string; email: string; password: string }) =>
      bodyOf(api.POST('/setup', { body: { ...fields, secret } })),
    onSuccess(account) {
      enterAs(account);
      return navigate('/', { replace: true });
    },
  });

  if (setup.data?.needed === false) return <Navigate to="/" replace />;
  return (
    <AccountForm
      title={t('Welcome to Localoom')}
      description={t('Create the first account. It will be the admin.')}
      submitLabel={t('Create account')}
      status={create}
      onSubmit={(field) =>
        create.mutate({ name: field('name'), email: field('email'), password: field('password') })
      }
    >
      {!secret && (
        <Notice tone="warning">
          {t(
            'This link is incomplete. Open the whole link that the server printed, with the part after #.',
          )}
        </Notice>
      )}
      <TextField label={t('Name')} name="name" autoComplete="name" isRequired autoFocus />
      <TextField label={t('Email')} name="email" type="email" autoComplete="username" isRequired />
      <NewPasswordField label={t('Password')} />
    </AccountForm>
  );
}
