import type { ReactNode } from 'react';
import type { Translation } from '../../api/keys.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { MessageView } from '../message/message-view.tsx';
import type { Editing } from './use-editing.ts';

export function Conflict({
  theirs,
  editing,
}: {
  theirs: Translation;
  editing: Editing;
}): ReactNode {
  const { locale, author, text } = theirs;
  return (
    <Notice tone="warning" role="alert">
      <strong>
        {text === null
          ? t('{author} cleared this text while you were editing', { author })
          : t('{author} saved another version while you were editing', { author })}
      </strong>
      <div className="conflict">
        <div className="version">
          <h3>{t('Theirs')}</h3>
          {text === null ? (
            <p className="muted">{t('Cleared')}</p>
          ) : (
            <MessageView locale={locale} text={text} />
          )}
          <Button onPress={editing.discard}>{t('Use theirs')}</Button>
        </div>
        <div className="version">
          <h3>{t('Yours')}</h3>
          <MessageView locale={locale} text={editing.text} />
          <Button onPress={editing.keepMine}>{t('Keep mine')}</Button>
        </div>
      </div>
      <p>{t('Nothing is overwritten until you save again, and theirs stays in the history.')}</p>
    </Notice>
  );
}
