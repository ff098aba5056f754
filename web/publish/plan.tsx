import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answer } from '../api/types.ts';
import { i18n, t } from '../i18n/index.ts';
import { describeChanges, spread } from '../releases/queries.ts';
import { LinkButton } from '../ui/button.tsx';
import { localeName } from '../ui/format.ts';
import { Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Changes, HeldBack } from './locale-previews.tsx';

type Preview = Answer<'/projects/{slug}/releases/preview'>;

function listOf(codes: string[]): string {
  return new Intl.ListFormat(i18n.locale).format(codes.map(localeName));
}

export function Plan({ preview: { locales, removedLocales } }: { preview: Preview }): ReactNode {
  const changed = locales.filter((locale) => locale.changed > 0);
  const held = locales.filter((locale) => locale.heldBack > 0);
  const withheld = locales.filter((locale) => locale.withheld).map(({ code }) => code);
  const changeCount = describeChanges(changed.map((locale) => locale.changed));
  const heldCount = t(
    '{count, plural, one {# text} other {# texts}} in {locales, plural, one {# locale} other {# locales}}',
    spread(held.map((locale) => locale.heldBack)),
  );

  return (
    <>
      {removedLocales.length > 0 && (
        <Notice tone="warning">
          {t('Publishing withdraws {locales}.', { locales: listOf(removedLocales) })}
        </Notice>
      )}
      {withheld.length > 0 && (
        <Notice tone="neutral">
          {t('Not complete enough to be published: {locales}.', { locales: listOf(withheld) })}
        </Notice>
      )}
      <Card
        title={t('What will change')}
        actions={changed.length > 0 && <span className="muted">{changeCount}</span>}
      >
        {changed.length > 0 ? (
          <Changes locales={changed} />
        ) : (
          <Empty
            icon={CircleCheck}
            title={t('No message is waiting')}
            action={<LinkButton to="../translate">{t('Translate')}</LinkButton>}
          >
            {t('Texts that you save appear here until they are published.')}
          </Empty>
        )}
      </Card>
      {held.length > 0 && (
        <Card title={t('What will not ship')} actions={<span className="muted">{heldCount}</span>}>
          <HeldBack locales={held} />
        </Card>
      )}
    </>
  );
}
