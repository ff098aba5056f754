import type { ReactNode } from 'react';
import { t } from '../../i18n/index.ts';
import { Badge } from '../../ui/notice.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function Details({ listed }: PanelProps): ReactNode {
  const { description, namespace, id, maxLength, tags } = listed;
  return (
    <Panel title={t('About this key')}>
      {description && (
        <p className="message-text" dir="auto">
          {description}
        </p>
      )}
      <dl>
        <dt>{t('Namespace')}</dt>
        <dd>{namespace}</dd>
        <dt>{t('Compact ID')}</dt>
        <dd>
          <code>{id}</code>
        </dd>
        {maxLength !== null && (
          <>
            <dt>{t('Length limit')}</dt>
            <dd>
              {t('{count, plural, one {# character} other {# characters}}', { count: maxLength })}
            </dd>
          </>
        )}
        {tags.length > 0 && (
          <>
            <dt>{t('Tags')}</dt>
            <dd className="row wrap">
              {tags.map((tag) => (
                <Badge key={tag}>{tag}</Badge>
              ))}
            </dd>
          </>
        )}
      </dl>
    </Panel>
  );
}
