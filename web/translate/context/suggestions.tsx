import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../../api/client.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import type { ItemOf } from '../../api/types.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Badge } from '../../ui/notice.tsx';
import { MessageView } from '../message/message-view.tsx';
import { Differences } from '../message/text-diff.tsx';
import { useShortcuts } from '../shortcuts.ts';
import { FirstFew } from './first-few.tsx';
import { Panel, type PanelProps } from './panel.tsx';

type Suggestion = ItemOf<'/projects/{slug}/keys/{id}/suggestions/{locale}'>;

function originOf({ project, keyName }: Suggestion, ownSlug: string): string {
  const name = keyName ?? t('From a TMX file');
  return project === ownSlug ? name : `${project} · ${name}`;
}

export function Suggestions({ listed, translation: { locale }, input }: PanelProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const path = { slug, id: listed.id, locale };
  const { data, error } = useQuery({
    queryKey: projectKey(slug, 'key', listed.id, locale, 'suggestions', listed.source),
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET('/projects/{slug}/keys/{id}/suggestions/{locale}', { params: { path }, signal }),
      ),
    enabled: locale !== sourceLocale,
  });
  const suggestions = data?.items ?? [];
  useShortcuts({ takeSuggestion: () => suggestions[0] && input?.adopt(suggestions[0].text) });
  if (suggestions.length === 0 && !error) return null;

  return (
    <Panel title={t('Memory')}>
      <FirstFew items={suggestions} empty={error?.message}>
        {(suggestion) => {
          const { text, score, differences } = suggestion;
          const origin = originOf(suggestion, slug);
          return (
            <li key={text} className="version suggestion">
              <div className="row">
                <Badge tone={score === 1 ? 'success' : 'neutral'}>
                  {t('{score, number, percent}', { score })}
                </Badge>
                <span className="muted small truncate" title={origin}>
                  {origin}
                </span>
                <span className="push" />
                {input && (
                  <Button compact onPress={() => input.adopt(text)}>
                    {t('Use')}
                  </Button>
                )}
              </div>
              <MessageView locale={locale} text={text} />
              {score < 1 && <Differences locale={sourceLocale} differences={differences} />}
            </li>
          );
        }}
      </FirstFew>
    </Panel>
  );
}
