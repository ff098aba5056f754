import { useQuery } from '@tanstack/react-query';
import { DoorOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { accountQuery } from '../api/account.ts';
import { api, bodyOf } from '../api/client.ts';
import { refreshProjectList, useProject } from '../api/projects.ts';
import { projectKey, queryClient } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import type { Member } from './queries.ts';

/** Nothing for an admin who has access without being a member. */
export function LeaveButton({ members }: { members: Member[] }): ReactNode {
  const { slug, name } = useProject();
  const account = useQuery(accountQuery).data;
  const navigate = useNavigate();
  const [asking, setAsking] = useState(false);
  if (!members.some(({ email }) => email === account?.email)) return null;

  async function leave(): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/membership', { params: { path: { slug } } }));
    await refreshProjectList();
    await navigate('/');
    queryClient.removeQueries({ queryKey: projectKey(slug) });
  }

  return (
    <>
      <Button variant="quiet" compact icon={DoorOpen} onPress={() => setAsking(true)}>
        {t('Leave…')}
      </Button>
      {asking && (
        <ConfirmDialog
          title={t('Leave “{name}”?', { name })}
          submitLabel={t('Leave the project')}
          onConfirm={leave}
          onClose={() => setAsking(false)}
        >
          {account?.admin
            ? t('As an admin you keep your access.')
            : t('Your texts stay. To come back, you need a new invitation.')}
        </ConfirmDialog>
      )}
    </>
  );
}
