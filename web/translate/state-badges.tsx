import type { ReactNode } from 'react';
import type { Translation } from '../api/keys.ts';
import { Badge, type Tone } from '../ui/notice.tsx';

const looks: Record<Translation['state'], [Tone, string]> = {
  untranslated: ['neutral', 'Untranslated'],
  draft: ['warning', 'Draft'],
  translated: ['accent', 'Translated'],
  reviewed: ['success', 'Reviewed'],
};

type Shown = Pick<Translation, 'state'> &
  Partial<Pick<Translation, 'broken' | 'outdated' | 'heldBack'>>;

/** `quiet` leaves out the ordinary state, so that a list shows only what stands out. */
export function StateBadges({
  translation,
  quiet,
}: {
  translation: Shown;
  quiet?: boolean;
}): ReactNode {
  const { state, broken, outdated, heldBack } = translation;
  const [tone, label] = looks[state];
  const showState = state === 'draft' || !(broken || (quiet && state === 'translated'));
  return (
    <span className="row">
      {broken && <Badge tone="danger">Broken</Badge>}
      {heldBack && <Badge tone="warning">Held back</Badge>}
      {outdated && <Badge tone="warning">Outdated</Badge>}
      {showState && <Badge tone={tone}>{label}</Badge>}
    </span>
  );
}
