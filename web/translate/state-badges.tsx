import type { ReactNode } from 'react';
import type { Translation } from '../api/keys.ts';
import { t } from '../i18n/index.ts';
import { Badge, type Tone } from '../ui/notice.tsx';

const tones: Record<Translation['state'], Tone> = {
  untranslated: 'neutral',
  draft: 'warning',
  translated: 'accent',
  reviewed: 'success',
};

export function stateLabels(): Record<Translation['state'] | 'broken' | 'outdated', string> {
  return {
    untranslated: t('Untranslated'),
    broken: t('Broken'),
    outdated: t('Outdated'),
    draft: t('Draft'),
    translated: t('Translated'),
    reviewed: t('Reviewed'),
  };
}

interface StateBadgesProps {
  translation: Pick<Translation, 'state'> & Partial<Translation>;
  /** Leaves out the ordinary state, so that a list shows only what stands out. */
  quiet?: boolean;
}

export function StateBadges({ translation, quiet }: StateBadgesProps): ReactNode {
  const { state, broken, outdated, heldBack, origin } = translation;
  const labels = stateLabels();
  const label = state === 'draft' && origin === 'machine' ? t('Machine draft') : labels[state];
  const showState = state === 'draft' || !(broken || (quiet && state === 'translated'));
  return (
    <span className="row">
      {broken && <Badge tone="danger">{labels.broken}</Badge>}
      {heldBack && <Badge tone="warning">{t('Held back')}</Badge>}
      {outdated && <Badge tone="warning">{labels.outdated}</Badge>}
      {showState && <Badge tone={tones[state]}>{label}</Badge>}
    </span>
  );
}
