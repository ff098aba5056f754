import { useQuery } from '@tanstack/react-query';
import { CopyPlus, Pin } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { filterChoicesQuery, loadKeys, type Translation } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { localeName } from '../../ui/format.ts';
import { MessageView } from '../message/message-view.tsx';
import { StateBadges } from '../state-badges.tsx';
import { recall, remember } from '../stored.ts';
import { FirstFew } from './first-few.tsx';
import { Panel, type PanelProps } from './panel.tsx';

const languageOf = (code: string): string | undefined => code.split('-')[0];

export function OtherLocales({ listed: { id }, translation, input }: PanelProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [pinned, setPinned] = useState(() => recall<string[]>('pinned-locales') ?? []);
  const locales = useQuery(filterChoicesQuery(slug)).data?.locales.join();
  const key = useQuery({
    queryKey: projectKey(slug, 'key', id, 'locales', locales),
    queryFn: () => loadKeys(slug, { ids: id, locales, limit: 1 }),
    enabled: locales !== undefined,
  }).data?.items[0];

  function rank({ locale }: Translation): number {
    if (pinned.includes(locale)) return 0;
    if (languageOf(locale) === languageOf(translation.locale)) return 1;
    // The browser knows which languages its user reads.
    return navigator.languages.some((code) => code === locale || languageOf(code) === locale)
      ? 2
      : 3;
  }
  const others = (key?.translations ?? [])
    .filter(({ locale, text }) => text && locale !== sourceLocale && locale !== translation.locale)
    .sort((a, b) => rank(a) - rank(b));
  if (others.length === 0) return null;

  function togglePin(locale: string): void {
    const next = pinned.includes(locale)
      ? pinned.filter((code) => code !== locale)
      : [...pinned, locale];
    setPinned(next);
    remember('pinned-locales', next);
  }

  return (
    <Panel title={t('Other locales')}>
      <FirstFew items={others}>
        {(other) => {
          const { locale, text } = other;
          const language = localeName(locale);
          return (
            <li key={locale}>
              <div className="row">
                <span className="muted small truncate">{language}</span>
                <StateBadges translation={other} quiet />
                <span className="push" />
                <Button
                  variant="quiet"
                  compact
                  icon={Pin}
                  aria-label={t('Always show {language} first', { language })}
                  aria-pressed={pinned.includes(locale)}
                  onPress={() => togglePin(locale)}
                />
                {input && (
                  <Button
                    variant="quiet"
                    compact
                    icon={CopyPlus}
                    aria-label={t('Copy the text in {language}', { language })}
                    onPress={() => input.adopt(text!)}
                  />
                )}
              </div>
              <MessageView locale={locale} text={text!} />
            </li>
          );
        }}
      </FirstFew>
    </Panel>
  );
}
