import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { accountQuery, enterAs } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import type { components } from '../generated/api.ts';
import { t } from '../i18n/index.ts';
import { describeLocales, roleName } from '../members/roles.ts';
import { TextField } from '../ui/fields.tsx';
import { Notice } from '../ui/notice.tsx';
import { AccountForm } from './account-form.tsx';
import { LinkPage } from './link-page.tsx';
import { FixedEmailField, NewPasswordField } from './password-field.tsx';
import { SsoButton } from './sso.tsx';

type Offer = components['schemas']['InvitationOffer'];

/** The secret waits here during a sign-in, so that it never gets into a query string. */
const storageKey = 'localoom:invitation';

export default function InvitationScreen(): ReactNode {
  const secret = useLocation().hash.slice(1) || (sessionStorage.getItem(storageKey) ?? '');
  const visitor = useQuery(accountQuery);
  const offer = useQuery({
    queryKey: ['invitation', secret],
    queryFn: () => bodyOf(api.POST('/invitation/lookup', { body: { secret } })),
  });
  return (
    <LinkPage query={offer}>
      {(loaded) =>
        !visitor.isPending && (
          <Join offer={loaded} secret={secret} isSignedIn={visitor.data?.email === loaded.email} />
        )
      }
    </LinkPage>
  );
}

function Join({
  offer,
  secret,
  isSignedIn,
}: {
  offer: Offer;
  secret: string;
  isSignedIn: boolean;
}): ReactNode {
  const { email, project, role, hasAccount } = offer;
  const navigate = useNavigate();
  const home = `/projects/${project.slug}`;
  const mustSignIn = hasAccount && !isSignedIn;
  const accept = useMutation({
    mutationFn: (account?: { name: string; password: string }) =>
      bodyOf(api.POST('/invitation', { body: { secret, account } })),
    onSuccess(account) {
      sessionStorage.removeItem(storageKey);
      enterAs(account);
      return navigate(home, { replace: true });
    },
  });

  function submit(field: (name: string) => string): void {
    if (mustSignIn) {
      sessionStorage.setItem(storageKey, secret);
      void navigate('/sign-in?next=/invitation');
    } else {
      accept.mutate(hasAccount ? undefined : { name: field('name'), password: field('password') });
    }
  }

  return (
    <AccountForm
      title={t('Join {project}', { project: project.name })}
      description={t('Your role: {role}. Your locales: {locales}.', {
        role: roleName(role),
        locales: describeLocales(offer),
      })}
      submitLabel={mustSignIn ? t('Sign in to accept') : t('Accept invitation')}
      status={accept}
      onSubmit={submit}
      footer={!hasAccount && <SsoButton next={home} invitation={secret} />}
    >
      <FixedEmailField email={email} />
      {mustSignIn && <Notice tone="accent">{t('This address already has an account.')}</Notice>}
      {!hasAccount && (
        <>
          <TextField label={t('Name')} name="name" autoComplete="name" isRequired autoFocus />
          <NewPasswordField label={t('Password')} />
        </>
      )}
    </AccountForm>
  );
}
