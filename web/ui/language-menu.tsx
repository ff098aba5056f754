import { Earth } from 'lucide-react';
import type { ReactNode } from 'react';
import { i18n, t } from '../i18n/index.ts';
import { languages, switchLanguage } from '../i18n/languages.ts';
import { Button } from './button.tsx';
import { Menu } from './menu.tsx';

/** Chooses the language of the dashboard itself. */
export function LanguageMenu(): ReactNode {
  const current = languages[i18n.locale];
  return (
    <Menu
      options={Object.entries(languages).map(([id, label]) => ({
        id,
        label,
        hint: id === 'en' ? undefined : t('model-translated'),
        onAction: () => switchLanguage(id),
      }))}
    >
      <Button
        variant="quiet"
        compact
        icon={Earth}
        aria-label={t('Dashboard language: {name}', { name: current })}
      >
        {current}
      </Button>
    </Menu>
  );
}
