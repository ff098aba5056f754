import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { historyQuery, type ListedKey, type Translation } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { Button } from '../ui/button.tsx';
import { countOf, formatWhen } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge } from '../ui/notice.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { StateBadges } from './state-badges.tsx';
import type { Editing } from './use-editing.ts';

interface PanelProps {
  listed: ListedKey;
  translation: Translation;
  editing: Editing;
}

/** The third column. Each panel is a section, and may show nothing. */
export function Context(props: PanelProps): ReactNode {
  return (
    <aside className="context" aria-label="Context" tabIndex={0}>
      <Details {...props} />
      <EarlierSource {...props} />
      <History {...props} />
    </aside>
  );
}

function Details({ listed, editing }: PanelProps): ReactNode {
  const supplied = [...(editing.supplied ?? [])];
  return (
    <section>
      <h2>About this key</h2>
      {listed.description && (
        <p className="message-text" dir="auto">
          {listed.description}
        </p>
      )}
      <dl>
        <dt>Namespace</dt>
        <dd>{listed.namespace}</dd>
        <dt>Compact ID</dt>
        <dd>
          <code>{listed.id}</code>
        </dd>
        {listed.maxLength !== null && (
          <>
            <dt>Length limit</dt>
            <dd>{countOf(listed.maxLength, 'character')}</dd>
          </>
        )}
        {supplied.length > 0 && (
          <>
            <dt>App supplies</dt>
            <dd className="row wrap">
              {supplied.map(([name, kind]) => (
                <Badge key={name} tone="accent">
                  {kind === 'tag' ? `<${name}>` : `{${name}}`}
                </Badge>
              ))}
            </dd>
          </>
        )}
        {listed.tags.length > 0 && (
          <>
            <dt>Tags</dt>
            <dd>{listed.tags.join(', ')}</dd>
          </>
        )}
      </dl>
    </section>
  );
}

function EarlierSource({ listed, translation }: PanelProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const sources = useQuery(historyQuery(slug, listed.id, sourceLocale)).data;
  const earlier = sources?.find(({ version }) => version === translation.sourceVersion);
  if (!translation.outdated || !earlier?.text) return null;
  return (
    <section>
      <h2>Translated from an earlier source</h2>
      <MessageText locale={sourceLocale}>{earlier.text}</MessageText>
    </section>
  );
}

function History({ listed, translation: { locale }, editing }: PanelProps): ReactNode {
  const { slug } = useProject();
  const history = useQuery(historyQuery(slug, listed.id, locale));
  return (
    <section aria-label="History">
      <h2>History</h2>
      <Loaded query={history}>
        {(versions) =>
          versions.length === 0 ? (
            <p className="muted">Each saved version will be listed here.</p>
          ) : (
            <ol>
              {versions.map(({ version, text, state, author, origin, savedAt }, index) => (
                <li key={version} className="version">
                  {text === null ? (
                    <div className="muted">Cleared</div>
                  ) : (
                    <MessageText locale={locale}>{text}</MessageText>
                  )}
                  <div className="muted small">
                    {origin === 'import' ? `Imported by ${author}` : author},{' '}
                    <time dateTime={savedAt}>{formatWhen(savedAt)}</time>
                  </div>
                  <div className="row">
                    <StateBadges translation={{ state }} />
                    {index > 0 && text && text !== editing.text && (
                      <span className="push">
                        <Button compact onPress={() => editing.setText(text)}>
                          Use this text
                        </Button>
                      </span>
                    )}
                  </div>
                </li>
              ))}
            </ol>
          )
        }
      </Loaded>
    </section>
  );
}
