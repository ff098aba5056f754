import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { enterAs } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { AccountForm } from './account-form.tsx';
import { LinkPage } from './link-page.tsx';
import { FixedEmailField, NewPasswordField } from './password-field.tsx';

export default function ResetPasswordScreen(): ReactNode {
  const navigate = useNavigate();
  const secret = useLocation().hash.slice(1);
  const link = useQuery({
    queryKey: ['reset-link', secret],
    queryFn: () => bodyOf(api.POST('/password-reset/lookup', { body: { secret } })),
  });
  const reset = useMutation({
    mutationFn: (password: string) =>
      bodyOf(api.POST('/password-reset', { body: { secret, password } })),
    onSuccess(account) {
      enterAs(account);
      return navigate('/', { replace: true });
    },
  });

  return (
    <LinkPage query={link}>
      {({ email }) => (
        <AccountForm
          title={t('Choose a new password')}
          description={t('It signs you in here, and out everywhere else.')}
          submitLabel={t('Set password')}
          status={reset}
          onSubmit={(field) => reset.mutate(field('password'))}
        >
          <FixedEmailField email={email} />
          <NewPasswordField label={t('New password')} autoFocus />
        </AccountForm>
      )}
    </LinkPage>
  );
}
