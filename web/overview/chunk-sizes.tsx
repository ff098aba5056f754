import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject, type Locale } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import type { Answer } from '../api/types.ts';
import { T, t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { localeOptions } from '../ui/locale-options.ts';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { Select } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';

type Sizes = Answer<'/projects/{slug}/chunk-sizes'>;

const shownAtFirst = 10;

function formatBytes(bytes: number): string {
  return bytes < 1000
    ? t('{bytes, number} B', { bytes })
    : t('{size, number, ::.0} kB', { size: bytes / 1000 });
}

/** What each chunk of the newest build costs a page, beside the cost of all messages. */
export function ChunkSizes({ locales }: { locales: Locale[] }): ReactNode {
  const { slug, sourceLocale } = useProject();
  const mayDevelop = useCan()('develop');
  const [params, update] = useUrlState();
  const locale = params.get('sizes') ?? sourceLocale;
  const sizes = useQuery({
    queryKey: projectKey(slug, 'chunk-sizes', locale),
    queryFn: () =>
      bodyOf(
        api.GET('/projects/{slug}/chunk-sizes', { params: { path: { slug }, query: { locale } } }),
      ),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
  if (!sizes.data?.build && !mayDevelop) return null;

  const options = localeOptions(
    locales.map(({ code }) => code),
    sourceLocale,
  );
  return (
    <Card
      title={t('Bytes per chunk')}
      actions={
        sizes.data?.build && (
          <Select
            label={t('Locale')}
            options={options}
            value={locale}
            onChange={(code) => update({ sizes: code })}
          />
        )
      }
    >
      <Loaded query={sizes}>
        {(loaded) =>
          loaded.build ? (
            <Bars sizes={loaded} />
          ) : (
            <p className="card-body muted">
              <T
                id="Build your app <setup>with the plugin</setup> to see how little each page downloads."
                values={{ setup: <Link to="app-setup" /> }}
              />
            </p>
          )
        }
      </Loaded>
    </Card>
  );
}

function Bars({ sizes: { chunks, everything } }: { sizes: Sizes }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (everything.keys === 0) {
    return <p className="card-body muted">{t('Nothing has been published yet.')}</p>;
  }
  const whole = { id: '', names: [t('Without chunks: every message')], ...everything };
  const rows = [whole, ...(showsAll ? chunks : chunks.slice(0, shownAtFirst))];
  const widest = Math.max(1, whole.bytes, chunks[0]?.bytes ?? 0);
  return (
    <div className="card-body stack">
      <p className="muted">
        {t(
          'The published messages of the newest build, compressed. A page downloads only the chunks that it uses.',
        )}
      </p>
      <ul className="chunk-bars">
        {rows.map(({ id, names, keys, bytes }) => (
          <li key={id} className={id ? undefined : 'whole-catalog'}>
            <span className="truncate" title={names.join(', ')}>
              {names.join(', ')}
            </span>
            <span
              className="chunk-bar"
              aria-hidden
              style={{ inlineSize: `${(100 * bytes) / widest}%` }}
            />
            <span className="muted small wide-only">
              {t('{keys, plural, one {# key} other {# keys}}', { keys })}
            </span>
            <strong>{formatBytes(bytes)}</strong>
          </li>
        ))}
      </ul>
      {!showsAll && chunks.length > shownAtFirst && (
        <Button variant="quiet" onPress={() => setShowsAll(true)}>
          {t('Show all {count, number} chunks', { count: chunks.length })}
        </Button>
      )}
    </div>
  );
}
