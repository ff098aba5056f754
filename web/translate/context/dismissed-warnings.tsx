import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useProject } from '../../api/projects.ts';
import { restoreWarnings } from '../../api/warnings.ts';
import { t } from '../../i18n/index.ts';
import { warningLabels } from '../../settings/warnings.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function DismissedWarnings({
  listed: { id },
  translation: { locale },
  editing: { dismissed },
  input,
}: PanelProps): ReactNode {
  const { slug } = useProject();
  const restore = useMutation({ mutationFn: () => restoreWarnings({ slug, id, locale }) });
  if (dismissed.length === 0) return null;

  const action = input && (
    <Button compact isPending={restore.isPending} onPress={() => restore.mutate()}>
      {t('Warn again')}
    </Button>
  );
  return (
    <Panel title={t('Dismissed warnings')} action={action}>
      <ul>
        {dismissed.map(({ code, message }, index) => (
          <li key={index} className="muted small">
            {message ?? warningLabels()[code]}
          </li>
        ))}
      </ul>
      <ErrorNotice error={restore.error} />
    </Panel>
  );
}
