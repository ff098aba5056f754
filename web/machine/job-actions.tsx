import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject, type Locale } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { localeName } from '../ui/format.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { providerKinds } from './provider-kinds.ts';
import type { Job, Provider } from './queries.ts';

interface JobActionsProps {
  locale: Locale;
  job?: Job;
  provider: Provider;
}

export function JobActions({ locale, job, provider }: JobActionsProps): ReactNode {
  const { slug } = useProject();
  const params = { path: { slug, locale: locale.code } };
  const language = localeName(locale.code);
  const [isAsking, setAsking] = useState(false);
  const start = useMutation({
    async mutationFn() {
      await bodyOf(api.POST('/projects/{slug}/machine-jobs/{locale}', { params }));
      await refreshProject(slug);
    },
    onSuccess: () => setAsking(false),
  });
  const steer = useMutation({
    async mutationFn(action: 'cancel' | 'resume') {
      await bodyOf(api.POST(`/projects/{slug}/machine-jobs/{locale}/${action}`, { params }));
      await refreshProject(slug);
    },
  });

  function nextAction(): { label: string; run: () => void } {
    if (job?.status === 'running') return { label: t('Cancel'), run: () => steer.mutate('cancel') };
    if (job && job.status !== 'done')
      return { label: t('Resume'), run: () => steer.mutate('resume') };
    return { label: t('Draft…'), run: () => setAsking(true) };
  }
  const { label, run } = nextAction();

  return (
    <>
      {/* One button for all three, so that it keeps the focus. */}
      <Button compact isPending={steer.isPending} onPress={run}>
        {label}
      </Button>
      {steer.error && (
        <Sheet title={language} onClose={steer.reset}>
          <ErrorNotice error={steer.error} />
        </Sheet>
      )}
      {isAsking && (
        <FormDialog
          title={t('Draft {language} by machine?', { language })}
          submitLabel={t('Start')}
          status={start}
          onSubmit={start.mutate}
          onClose={() => {
            start.reset();
            setAsking(false);
          }}
        >
          <p>
            {t(
              '{count, plural, =0 {No text is untranslated, so only outdated machine drafts} one {# untranslated text and any outdated machine drafts} other {# untranslated texts and any outdated machine drafts}} will be sent to the provider ({provider}), which may charge for them.',
              {
                count: locale.progress.untranslated,
                provider: providerKinds()[provider.kind].label,
              },
            )}
          </p>
          <p className="muted">{t('The job goes on when you leave this page.')}</p>
        </FormDialog>
      )}
    </>
  );
}
