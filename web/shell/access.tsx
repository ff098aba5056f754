import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Outlet, useOutletContext, useParams } from 'react-router';
import { accountQuery } from '../api/account.ts';
import { membershipQuery } from '../api/membership.ts';
import type { Screen } from '../screens.ts';
import { NotAllowed } from './dead-ends.tsx';

type Needs = Pick<Screen, 'needs'>;

/** Tells which screens the signed-in user may open, in the project that the URL names. */
export function useMayOpen(): (screen: Needs) => boolean {
  const { slug = '' } = useParams();
  const account = useQuery(accountQuery).data;
  const membership = useQuery({ ...membershipQuery(slug), enabled: slug !== '' }).data;
  return ({ needs }) => {
    if (needs === undefined) return true;
    return Boolean(needs === 'admin' ? account?.admin : membership?.permissions.includes(needs));
  };
}

export function Guarded(screen: Needs): ReactNode {
  const context = useOutletContext();
  return useMayOpen()(screen) ? <Outlet context={context} /> : <NotAllowed />;
}
