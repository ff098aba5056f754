import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';

/** Ends on the new release, which shows what the rollback changed. */
export function RollBackDialog({
  number,
  onClose,
}: {
  number: number;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  const navigate = useNavigate();

  async function rollBack(): Promise<void> {
    const params = { path: { slug, number } };
    const release = await bodyOf(
      api.POST('/projects/{slug}/releases/{number}/rollback', { params }),
    );
    await refreshProject(slug);
    await navigate(`/projects/${slug}/releases/${release.number}`);
  }

  return (
    <ConfirmDialog
      title={t('Roll back to release {number}?', { number })}
      submitLabel={t('Roll back')}
      onConfirm={rollBack}
      onClose={onClose}
    >
      {t(
        'Its texts go live again, as a new release. The texts that this undoes are held back until someone saves or approves them again. Newer keys and locales keep their text.',
      )}
    </ConfirmDialog>
  );
}
