import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { accountKey, queryClient } from '../api/query-client.ts';
import type { Answer } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { SettingsCard } from '../settings/settings-card.tsx';
import { TextField } from '../ui/fields.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { FixedEmailField, NewPasswordField } from './password-field.tsx';
import { SsoButton, SsoFailure, ssoQuery } from './sso.tsx';

type Account = Answer<'/account'>;

export default function AccountScreen(): ReactNode {
  const account = useQuery({
    queryKey: [...accountKey, 'details'],
    queryFn: () => bodyOf(api.GET('/account')),
  });
  return (
    <Page title={t('Account')}>
      <SsoFailure />
      <Loaded query={account}>
        {(loaded) => (
          <>
            <Profile account={loaded} />
            {loaded.hasPassword && <Password />}
            <SingleSignOn account={loaded} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Profile({ account }: { account: Account }): ReactNode {
  const rename = useMutation({
    mutationFn: (name: string) => bodyOf(api.PATCH('/account', { body: { name } })),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: accountKey }),
  });
  return (
    <SettingsCard
      title={t('Profile')}
      status={rename}
      onSubmit={(form) => rename.mutate(String(new FormData(form).get('name')))}
    >
      <FixedEmailField email={account.email} />
      <TextField
        label={t('Name')}
        name="name"
        defaultValue={account.name}
        description={t('Shown with your texts and in the activity log.')}
        autoComplete="name"
        isRequired
      />
    </SettingsCard>
  );
}

function Password(): ReactNode {
  const change = useMutation({
    async mutationFn(form: HTMLFormElement) {
      const fields = new FormData(form);
      const body = {
        currentPassword: String(fields.get('current')),
        password: String(fields.get('password')),
      };
      await bodyOf(api.PUT('/account/password', { body }));
      form.reset();
    },
  });
  return (
    <SettingsCard
      title={t('Password')}
      submitLabel={t('Change password')}
      doneLabel={t('Changed. You are signed out everywhere else.')}
      status={change}
      onSubmit={change.mutate}
    >
      <TextField
        label={t('Current password')}
        name="current"
        type="password"
        autoComplete="current-password"
        isRequired
      />
      <NewPasswordField label={t('New password')} />
    </SettingsCard>
  );
}

function SingleSignOn({ account }: { account: Account }): ReactNode {
  const name = useQuery(ssoQuery).data?.name;
  if (!name) return null;
  return (
    <Card title={t('Single sign-on')}>
      <div className="card-body stack settings-form">
        {account.hasSso ? (
          <p>{t('You can sign in with {name}.', { name })}</p>
        ) : (
          <SsoButton next="/account" connect />
        )}
      </div>
    </Card>
  );
}
