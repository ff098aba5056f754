import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Sheet } from '../ui/sheet.tsx';
import { shortcutLabel, type Shortcut } from './shortcuts.ts';

export function HelpSheet({ onClose }: { onClose: () => void }): ReactNode {
  const actions: Record<Shortcut, string> = {
    saveAndNext: t('Save and open the next key'),
    reviewAndNext: t('Mark reviewed and open the next key'),
    save: t('Save and stay'),
    next: t('Skip to the next key'),
    previous: t('Go to the previous key'),
    copySource: t('Copy the source text'),
    takeSuggestion: t('Use the memory’s best suggestion'),
    insertChip: t('Insert a value or a tag'),
    noBreakSpace: t('Insert a non-breaking space'),
    fix: t('Apply the offered fix'),
    toggleIcu: t('Show or hide the ICU text'),
    search: t('Search'),
    help: t('Open this help'),
  };
  const rows = [
    ...Object.entries(actions).map(([name, action]) => [action, shortcutLabel(name as Shortcut)]),
    [t('Go to the next form'), 'Tab'],
    [t('In the list: browse, edit, select'), `↓ ↑ · Enter · ${t('Space')}`],
  ];

  return (
    <Sheet title={t('Help and shortcuts')} onClose={onClose}>
      <p>
        {t(
          'A coloured chip is filled in by the app: move it where your language needs it. A pair of chips encloses a link or an emphasis. Everything else that you type is shown as you typed it.',
        )}
      </p>
      <p>
        {t(
          'A text with a number has one input for each form of your language, labelled with the numbers that use it. What you type stays in this browser until you save or discard it.',
        )}
      </p>
      <dl className="shortcut-list">
        {rows.map(([action, keys]) => (
          <div key={keys} className="row">
            <dt>{action}</dt>
            <dd className="push">
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Sheet>
  );
}
