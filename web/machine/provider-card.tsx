import { useMutation } from '@tanstack/react-query';
import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { Named } from '../ui/data-table.tsx';
import { Badge, ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { providerKinds } from './provider-kinds.ts';
import type { Provider } from './queries.ts';

interface ProviderCardProps {
  provider: Provider;
  /** Absent for those who may not manage the project. */
  onChange?: () => void;
}

export function ProviderCard({ provider, onChange }: ProviderCardProps): ReactNode {
  const { slug } = useProject();
  const params = { path: { slug } };
  const { kind, settings, problem } = provider;
  const [isRemoving, setRemoving] = useState(false);
  const trial = useMutation({
    mutationFn: () => bodyOf(api.POST('/projects/{slug}/machine-provider/test', { params })),
  });

  async function remove(): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/machine-provider', { params }));
    await refreshProject(slug);
  }

  const actions = onChange && (
    <>
      <Button compact isPending={trial.isPending} onPress={() => trial.mutate()}>
        {t('Test')}
      </Button>
      <Button
        compact
        icon={Pencil}
        onPress={() => {
          trial.reset();
          onChange();
        }}
      >
        {t('Change')}
      </Button>
      <Button
        variant="quiet"
        compact
        icon={Trash2}
        aria-label={t('Remove the provider')}
        onPress={() => setRemoving(true)}
      />
    </>
  );

  return (
    <Card title={t('Provider')} actions={actions}>
      <div className="card-body stack">
        <div>
          <Named
            name={providerKinds()[kind].label}
            note={[settings?.url, settings?.model].filter(Boolean).join(' · ')}
          >
            {settings?.hasKey && <Badge>{t('API key saved')}</Badge>}
          </Named>
        </div>
        {problem && <Notice tone="danger">{problem}</Notice>}
        {!problem && <ErrorNotice error={trial.error} />}
        {trial.data && (
          <Notice tone="success" role="status">
            {t('In the test, “Hello” came back in German as “{text}”.', trial.data)}
          </Notice>
        )}
      </div>
      {isRemoving && (
        <ConfirmDialog
          title={t('Remove the provider?')}
          submitLabel={t('Remove provider')}
          onConfirm={remove}
          onClose={() => setRemoving(false)}
        >
          {t('Its API key is deleted, and running jobs stop. The drafts stay.')}
        </ConfirmDialog>
      )}
    </Card>
  );
}
