import type { ReactNode } from 'react';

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
      <span className="muted small" style={{ inlineSize: '2.25rem', textAlign: 'end' }}>
        {percent}%
      </span>
    </div>
  );
}
