import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { historyQuery } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { TextDiff } from '../message/text-diff.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function SourceChange({ listed, translation }: PanelProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const sources = useQuery(historyQuery(slug, listed.id, sourceLocale)).data;
  const earlier = sources?.find(({ version }) => version === translation.sourceVersion);
  if (!translation.outdated || !earlier) return null;
  return (
    <Panel title={t('What changed in the source')}>
      <div className="version">
        <TextDiff locale={sourceLocale} before={earlier.text ?? ''} after={listed.source ?? ''} />
      </div>
      <p className="muted small">{t('If the translation still fits, save it as it is.')}</p>
    </Panel>
  );
}
