import { queryOptions, useMutation, useQuery } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';

export const ssoQuery = queryOptions({
  queryKey: ['sso'],
  queryFn: () => bodyOf(api.GET('/sso')),
  staleTime: Infinity,
});

/** Shows nothing where single sign-on is not set up. */
export function SsoButton(body: {
  next: string;
  invitation?: string;
  connect?: boolean;
}): ReactNode {
  const name = useQuery(ssoQuery).data?.name;
  const begin = useMutation({
    mutationFn: () => bodyOf(api.POST('/sso', { body })),
    onSuccess: ({ url }) => location.assign(url),
  });
  if (!name) return null;
  return (
    <>
      <Button icon={ShieldCheck} isPending={begin.isPending} onPress={() => begin.mutate()}>
        {body.connect ? t('Connect {name}', { name }) : t('Continue with {name}', { name })}
      </Button>
      <ErrorNotice error={begin.error} />
    </>
  );
}

function explain(code: string): string {
  switch (code) {
    case 'not-invited':
      return t('You have no account here yet. Ask a project’s owner for an invitation link.');
    case 'account-exists':
      return t(
        'Your address already has an account. Sign in with its password, then connect single sign-on under Account.',
      );
    case 'identity-taken':
      return t('This sign-on is already connected to another account.');
    case 'account-disabled':
      return t('This account is disabled. Ask an admin.');
    case 'invalid-link':
      return t('The invitation has expired or was used already. Ask for a new one.');
    case 'sso-expired':
      return t('The sign-on took too long, or began at another address. Try again.');
    default:
      return t('Single sign-on did not succeed. Try again; the server’s log has the cause.');
  }
}

/** Why the server has sent the browser back without signing it in. */
export function SsoFailure(): ReactNode {
  const code = useSearchParams()[0].get('error');
  return (
    code && (
      <Notice tone="danger" role="alert">
        {explain(code)}
      </Notice>
    )
  );
}
