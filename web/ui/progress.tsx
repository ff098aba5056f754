import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';

export function Progress({
  label,
  done,
  total,
}: {
  label: string;
  done: number;
  total: number;
}): ReactNode {
  // Rounded down, so that 100% means that nothing is left.
  const percent = total === 0 ? 0 : Math.floor((100 * done) / total);
  return (
    <div className="row">
      <div
        className={percent === 100 ? 'progress complete' : 'progress'}
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
      >
        <span style={{ inlineSize: `${percent}%` }} />
      </div>
      <span
        className="muted small"
        style={{ inlineSize: '2.5rem', flex: 'none', textAlign: 'end' }}
      >
        {t('{share, number, percent}', { share: percent / 100 })}
      </span>
    </div>
  );
}
