import type { ReactNode } from 'react';
import type { ImportResult } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Named, type Column } from '../ui/data-table.tsx';
import { localeName } from '../ui/format.ts';
import { LongTable } from '../ui/long-table.tsx';
import { MessageText } from '../ui/message-text.tsx';
import { Badge, type Tone } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';

type Change = ImportResult['changes'][number];
type Problem = ImportResult['problems'][number];

/** The counts of an import that are not zero. */
export function Counts({
  summary: { counts, created },
}: {
  summary: Pick<ImportResult, 'counts' | 'created'>;
}): ReactNode {
  const { added, changed, removed, conflicts, broken, unchanged } = counts;
  const { keys } = created;
  const locales = created.locales.length;
  const badges: [number, Tone, string][] = [
    [
      locales,
      'accent',
      t('{locales, plural, one {# new locale} other {# new locales}}', { locales }),
    ],
    [keys, 'accent', t('{keys, plural, one {# new key} other {# new keys}}', { keys })],
    [added, 'success', t('{added, plural, one {# new text} other {# new texts}}', { added })],
    [
      changed,
      'warning',
      t('{changed, plural, one {# changed text} other {# changed texts}}', { changed }),
    ],
    [
      removed,
      'danger',
      t('{removed, plural, one {# deleted key} other {# deleted keys}}', { removed }),
    ],
    [
      broken,
      'danger',
      t('{broken, plural, one {# broken text} other {# broken texts}}', { broken }),
    ],
    [
      conflicts,
      'warning',
      t('{conflicts, plural, one {# conflict} other {# conflicts}} left out', { conflicts }),
    ],
    [unchanged, 'neutral', t('{unchanged, number} unchanged', { unchanged })],
  ];
  return (
    <div className="row wrap import-counts">
      {badges.map(
        ([count, tone, label]) =>
          count > 0 && (
            <Badge key={label} tone={tone}>
              {label}
            </Badge>
          ),
      )}
    </div>
  );
}

function ChangedText({
  change: { kind, locale = 'und', before, after },
}: {
  change: Change;
}): ReactNode {
  if (kind === 'removed') return <Badge tone="danger">{t('The key is deleted')}</Badge>;
  return (
    <>
      {before !== null && before !== after && (
        <del className="text-before clamped">
          <MessageText locale={locale}>{before}</MessageText>
        </del>
      )}
      <div className="clamped">
        {after === null ? t('Cleared') : <MessageText locale={locale}>{after}</MessageText>}
      </div>
    </>
  );
}

export function Changes({ result }: { result: ImportResult }): ReactNode {
  const columns: Column<Change>[] = [
    {
      label: t('Key'),
      cell: ({ key, namespace, locale }) => (
        <Named name={key} note={locale ? `${localeName(locale)} · ${namespace}` : namespace} />
      ),
    },
    {
      label: t('Text'),
      cell: (change) => <ChangedText change={change} />,
      className: 'text-column',
    },
  ];
  return (
    <Card title={t('Changes')}>
      <LongTable rows={result.changes} columns={columns} omitted={result.omittedChanges} />
    </Card>
  );
}

export function Problems({ result }: { result: ImportResult }): ReactNode {
  const columns: Column<Problem>[] = [
    {
      label: t('Place'),
      cell: ({ key, file, line, severity }) => (
        <Named name={key ?? file} note={[file, line].filter(Boolean).join(':')}>
          {severity === 'error' ? (
            <Badge tone="danger">{t('Error')}</Badge>
          ) : (
            <Badge tone="warning">{t('Warning')}</Badge>
          )}
        </Named>
      ),
    },
    { label: t('Problem'), cell: ({ message }) => message, className: 'text-column' },
  ];
  return (
    <Card title={t('Problems')}>
      <LongTable rows={result.problems} columns={columns} omitted={result.omittedProblems} />
    </Card>
  );
}
