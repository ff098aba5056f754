import type { ComponentType, ReactNode } from 'react';
import { t } from '../../i18n/index.ts';
import { CallSites } from './call-sites.tsx';
import { Comments } from './comments.tsx';
import { Details } from './details.tsx';
import { DismissedWarnings } from './dismissed-warnings.tsx';
import { History } from './history.tsx';
import { OtherLocales } from './other-locales.tsx';
import type { PanelProps } from './panel.tsx';
import { Screenshots } from './screenshots.tsx';
import { SourceChange } from './source-change.tsx';
import { Suggestions } from './suggestions.tsx';
import { Terms } from './terms.tsx';
import './context.css';

/** From top to bottom. Each renders a `Panel`, or nothing where it has nothing to say. */
const panels: ComponentType<PanelProps>[] = [
  SourceChange,
  Details,
  Screenshots,
  Terms,
  Suggestions,
  CallSites,
  Comments,
  OtherLocales,
  DismissedWarnings,
  History,
];

export function Context(props: PanelProps): ReactNode {
  return (
    <aside className="context" aria-label={t('Context')} tabIndex={0}>
      {panels.map((Shown, index) => (
        <Shown key={index} {...props} />
      ))}
    </aside>
  );
}
