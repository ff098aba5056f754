import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Answer } from '../api/types.ts';
import { Button } from '../ui/button.tsx';
import { byLocaleName, countOf, formatNumber, localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge } from '../ui/notice.tsx';
import { searchWith } from '../ui/url-state.ts';
import './publish.css';

type LocalePreview = Answer<'/projects/{slug}/releases/preview'>['locales'][number];

const reasons = {
  broken: 'Broken',
  'rolled-back': 'Rolled back',
  draft: 'Draft',
  unreviewed: 'Not reviewed',
};
const firstLocales = 8;
/** Up to this many rows in all are shown without a click. */
const fewRows = 10;

export function Changes({ locales }: { locales: LocalePreview[] }): ReactNode {
  return (
    <ByLocale locales={locales} noun="message" totalOf={({ changed }) => changed}>
      {({ code, changes }) =>
        changes.map(({ id, name, before, after, fallback }) => (
          <KeyItem key={id} id={id} name={name} locale={code}>
            {before !== null && before !== after && (
              <del>
                <span className="visually-hidden">Before: </span>
                <MessageText locale={code}>{before}</MessageText>
              </del>
            )}
            {after === null ? (
              <Badge tone="warning">Withdrawn</Badge>
            ) : (
              <MessageText locale={fallback ?? code}>{after}</MessageText>
            )}
            {fallback && <div className="muted small">Falls back to {localeName(fallback)}</div>}
          </KeyItem>
        ))
      }
    </ByLocale>
  );
}

export function HeldBack({ locales }: { locales: LocalePreview[] }): ReactNode {
  return (
    <ByLocale locales={locales} noun="text" totalOf={({ heldBack }) => heldBack}>
      {({ code, heldBackTexts }) =>
        heldBackTexts.map(({ id, name, text, reason }) => (
          <KeyItem key={id} id={id} name={name} locale={code}>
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
  noun: string;
  totalOf: (locale: LocalePreview) => number;
  children: (locale: LocalePreview) => ReactNode[];
}

function ByLocale({ locales, noun, totalOf, children }: ByLocaleProps): ReactNode {
  const [showAll, setShowAll] = useState(false);
  const shown = locales.toSorted(byLocaleName).slice(0, showAll ? undefined : firstLocales);
  const isShort = locales.reduce((sum, locale) => sum + totalOf(locale), 0) <= fewRows;

  return (
    <div className="previews">
      {shown.map((locale) => {
        const rows = children(locale);
        const unlisted = totalOf(locale) - rows.length;
        return (
          <details key={locale.code} open={isShort}>
            <summary className="row">
              <ChevronRight />
              {localeName(locale.code)}
              <span className="muted small">{locale.code}</span>
              <span className="muted push">{countOf(totalOf(locale), noun)}</span>
            </summary>
            <ul>
              {rows}
              {unlisted > 0 && <li className="muted">and {formatNumber(unlisted)} more</li>}
            </ul>
          </details>
        );
      })}
      {shown.length < locales.length && (
        <Button variant="quiet" onPress={() => setShowAll(true)}>
          Show all {locales.length} locales
        </Button>
      )}
    </div>
  );
}

function KeyItem({
  id,
  name,
  locale,
  children,
}: {
  id: string;
  name: string;
  locale: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li>
      <code>
        <Link to={`../translate${searchWith({ locale, key: id })}`}>{name}</Link>
      </code>
      <div>{children}</div>
    </li>
  );
}
