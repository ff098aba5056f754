import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { historyQuery } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { formatWhen } from '../../ui/format.ts';
import { Loaded } from '../../ui/placeholders.tsx';
import { MessageView } from '../message/message-view.tsx';
import { StateBadges } from '../state-badges.tsx';
import { FirstFew } from './first-few.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function History({
  listed,
  translation: { locale },
  editing,
  input,
}: PanelProps): ReactNode {
  const history = useQuery(historyQuery(useProject().slug, listed.id, locale));
  return (
    <Panel title={t('History')}>
      <Loaded query={history}>
        {(versions) => (
          <FirstFew items={versions} empty={t('Each saved version will be listed here.')}>
            {({ version, text, state, author, origin, savedAt }, index) => (
              <li key={version} className="version">
                {text === null ? (
                  <p className="muted">{t('Cleared')}</p>
                ) : (
                  <MessageView locale={locale} text={text} />
                )}
                <p className="muted small">
                  {origin === 'import' ? t('Imported by {author}', { author }) : author} ·{' '}
                  <time dateTime={savedAt}>{formatWhen(savedAt)}</time>
                </p>
                <div className="row">
                  <StateBadges translation={{ state, origin }} />
                  <span className="push" />
                  {input && index > 0 && text && text !== editing.text && (
                    <Button compact onPress={() => input.replace(text)}>
                      {t('Restore')}
                    </Button>
                  )}
                </div>
              </li>
            )}
          </FirstFew>
        )}
      </Loaded>
    </Panel>
  );
}
