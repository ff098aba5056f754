import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject } from '../api/projects.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge } from '../ui/notice.tsx';
import { searchWith } from '../ui/url-state.ts';
import './releases.css';

export type MessageChange = ItemOf<'/projects/{slug}/releases/{number}/changes'>;

interface KeyItemProps {
  of: Pick<MessageChange, 'id' | 'name' | 'namespace' | 'locale'>;
  children: ReactNode;
}

/** A row of a list with the class `key-items`. */
export function KeyItem({
  of: { id, name, namespace, locale },
  children,
}: KeyItemProps): ReactNode {
  const { slug } = useProject();
  return (
    <li>
      <div>
        <code>
          <Link to={`/projects/${slug}/translate${searchWith({ locale, key: id })}`}>{name}</Link>
        </code>
        {namespace !== 'default' && <div className="muted small">{namespace}</div>}
      </div>
      <div>{children}</div>
    </li>
  );
}

export function ChangeItem({ change }: { change: MessageChange }): ReactNode {
  const { locale, before, after, fallback } = change;
  return (
    <KeyItem of={change}>
      {before !== null && before !== after && (
        <del>
          <span className="visually-hidden">{t('Before:')}</span>
          <MessageText locale={locale}>{before}</MessageText>
        </del>
      )}
      {after === null ? (
        <Badge tone="warning">{t('Withdrawn')}</Badge>
      ) : (
        <MessageText locale={fallback ?? locale}>{after}</MessageText>
      )}
      {fallback && (
        <div className="muted small">
          {t('Falls back to {locale}', { locale: localeName(fallback) })}
        </div>
      )}
    </KeyItem>
  );
}
