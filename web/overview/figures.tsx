import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { formatNumber } from '../ui/format.ts';
import { wordsQuery } from './queries.ts';
import type { Totals } from './totals.ts';

export function Figures({ totals }: { totals: Totals }): ReactNode {
  const { keys, total, translated, untranslated, broken } = totals;
  const { slug, sourceLocale } = useProject();
  const words = useQuery(wordsQuery(slug)).data?.get(sourceLocale)?.total;
  // Rounded down, so that 100% means that nothing is left.
  const share = Math.floor((100 * translated) / total) / 100;
  const figures = [
    { label: t('Keys'), value: formatNumber(keys), to: 'translate' },
    { label: t('Words'), value: words === undefined ? '–' : formatNumber(words), to: 'translate' },
    {
      label: t('Translated'),
      value: total > 0 ? t('{share, number, percent}', { share }) : '–',
      to: 'translate?state=translated',
    },
    {
      label: t('Untranslated'),
      value: formatNumber(untranslated),
      to: 'reports?kind=untranslated',
    },
    {
      label: t('Broken'),
      value: formatNumber(broken),
      to: 'reports?kind=broken',
      alarming: broken > 0,
    },
  ];
  return (
    <ul className="figures">
      {figures.map(({ label, value, to, alarming }) => (
        <li key={label}>
          <Link className="card" to={to}>
            <span className="muted">{label}</span>
            <strong className={alarming ? 'alarming' : undefined}>{value}</strong>
          </Link>
        </li>
      ))}
    </ul>
  );
}
