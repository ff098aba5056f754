import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Answer } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { ChangeItem, KeyItem } from '../releases/key-item.tsx';
import { Button } from '../ui/button.tsx';
import { byLocaleName, formatNumber, localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge } from '../ui/notice.tsx';
import './publish.css';

type LocalePreview = Answer<'/projects/{slug}/releases/preview'>['locales'][number];

const firstLocales = 8;
/** Up to this many rows in all are shown without a click. */
const fewRows = 10;

export function Changes({ locales }: { locales: LocalePreview[] }): ReactNode {
  return (
    <ByLocale locales={locales} totalOf={({ changed }) => changed}>
      {({ changes }) => changes.map((change) => <ChangeItem key={change.id} change={change} />)}
    </ByLocale>
  );
}

export function HeldBack({ locales }: { locales: LocalePreview[] }): ReactNode {
  const reasons = {
    broken: t('Broken'),
    'rolled-back': t('Rolled back'),
    draft: t('Draft'),
    unreviewed: t('Not reviewed'),
  };
  return (
    <ByLocale locales={locales} totalOf={({ heldBack }) => heldBack}>
      {({ code, heldBackTexts }) =>
        heldBackTexts.map(({ text, reason, ...key }) => (
          <KeyItem key={key.id} of={{ ...key, locale: code }}>
            {text !== null && <MessageText locale={code}>{text}</MessageText>}
            <Badge tone={reason === 'broken' ? 'danger' : 'warning'}>{reasons[reason]}</Badge>
          </KeyItem>
        ))
      }
    </ByLocale>
  );
}

interface ByLocaleProps {
  locales: LocalePreview[];
  totalOf: (locale: LocalePreview) => number;
  children: (locale: LocalePreview) => ReactNode[];
}

function ByLocale({ locales, totalOf, children }: ByLocaleProps): ReactNode {
  const [showAll, setShowAll] = useState(false);
  const shown = locales.toSorted(byLocaleName).slice(0, showAll ? undefined : firstLocales);
  const isShort = locales.reduce((sum, locale) => sum + totalOf(locale), 0) <= fewRows;

  return (
    <div className="previews">
      {shown.map((locale) => {
        const rows = children(locale);
        const count = totalOf(locale) - rows.length;
        return (
          <details key={locale.code} open={isShort}>
            <summary className="row">
              <ChevronRight />
              {localeName(locale.code)}
              <span className="muted small">{locale.code}</span>
              <span className="muted push">{formatNumber(totalOf(locale))}</span>
            </summary>
            <ul className="key-items">
              {rows}
              {count > 0 && <li className="muted">{t('and {count, number} more', { count })}</li>}
            </ul>
          </details>
        );
      })}
      {shown.length < locales.length && (
        <Button variant="quiet" onPress={() => setShowAll(true)}>
          {t('Show all {count, number} locales', { count: locales.length })}
        </Button>
      )}
    </div>
  );
}
