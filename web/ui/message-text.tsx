import type { ReactNode } from 'react';
import { textDirection } from '../../core/locale/index.ts';
import { t } from '../i18n/index.ts';

/** A message in its own language and direction, with its spaces and line breaks. */
export function MessageText({ locale, children }: { locale: string; children: string }): ReactNode {
  if (children === '') return <div className="muted">{t('Empty on purpose')}</div>;
  return (
    <div className="message-text" lang={locale} dir={textDirection(locale)}>
      {children}
    </div>
  );
}
