import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { enterAs, setupQuery } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';
import { Notice } from '../ui/notice.tsx';
import { AccountForm } from './account-form.tsx';
import { returnPath } from './return-path.ts';
import { SsoButton, SsoFailure } from './sso.tsx';

export default function SignInScreen(): ReactNode {
  const navigate = useNavigate();
  const [params] = useSearchParams();
  const setup = useQuery(setupQuery);
  const signIn = useMutation({
    mutationFn: (body: { email: string; password: string }) =>
      bodyOf(api.POST('/session', { body })),
    onSuccess(account) {
      enterAs(account);
      return navigate(returnPath(params.get('next')), { replace: true });
    },
  });

  return (
    <AccountForm
      title={t('Sign in')}
      description={t('Welcome back to Localoom.')}
      submitLabel={t('Sign in')}
      status={signIn}
      onSubmit={(field) => signIn.mutate({ email: field('email'), password: field('password') })}
      footer={
        <>
          <SsoButton next={returnPath(params.get('next'))} />
          <p className="muted small">
            {t('Forgot your password? An admin can give you a reset link.')}
          </p>
        </>
      }
    >
      <SsoFailure />
      {setup.data?.needed && (
        <Notice tone="accent">
          {t(
            'There is no account yet. To create the first, open the link that the server printed when it started.',
          )}
        </Notice>
      )}
      <TextField
        label={t('Email')}
        name="email"
        type="email"
        autoComplete="username"
        isRequired
        autoFocus
      />
      <TextField
        label={t('Password')}
        name="password"
        type="password"
        autoComplete="current-password"
        isRequired
      />
    </AccountForm>
  );
}
