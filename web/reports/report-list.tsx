import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { ProblemText } from '../translate/message/problem-text.tsx';
import { Button } from '../ui/button.tsx';
import { formatWhen, localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge, ErrorNotice } from '../ui/notice.tsx';
import { searchWith } from '../ui/url-state.ts';
import type { ReportFilter } from './kinds.ts';
import './reports.css';

type Item = ItemOf<'/projects/{slug}/reports/missing'>;

const shownLocations = 5;

export function ReportList({ filter, items }: { filter: ReportFilter; items: Item[] }): ReactNode {
  const { slug, sourceLocale } = useProject();
  const { kind: report, namespace } = filter;
  const editorOf = ({ id, locale = sourceLocale }: Item): string =>
    `/projects/${slug}/translate${searchWith({ report, namespace, locale, key: id })}`;

  return (
    <ul className="report">
      {items.map((item) => (
        <li key={JSON.stringify([item.namespace, item.name, item.locale])}>
          <div>
            <code>
              {item.id ? (
                <Link className="row-link" to={editorOf(item)}>
                  {item.name}
                </Link>
              ) : (
                item.name
              )}
            </code>
            <div className="row wrap muted small">
              {item.locale && <span>{localeName(item.locale)}</span>}
              {item.namespace !== 'default' && <code>{item.namespace}</code>}
              {item.used && (
                <Badge tone="accent">
                  {t('{uses, plural, one {In use} other {Used in # places}}', item)}
                </Badge>
              )}
            </div>
          </div>
          <div>
            <Texts item={item} />
            {item.locations && <Locations locations={item.locations} />}
            <Sightings item={item} />
          </div>
        </li>
      ))}
    </ul>
  );
}

function Texts({ item }: { item: Item }): ReactNode {
  const { sourceLocale } = useProject();
  const { locale = sourceLocale, text, source, previousSource, problems } = item;
  const errors = problems?.filter(({ severity }) => severity === 'error');
  return (
    <>
      {previousSource && (
        <del className="muted">
          <span className="visually-hidden">{t('Before:')}</span>
          <MessageText locale={sourceLocale}>{previousSource}</MessageText>
        </del>
      )}
      {source && !errors && <MessageText locale={sourceLocale}>{source}</MessageText>}
      {text && <MessageText locale={locale}>{text}</MessageText>}
      {errors?.slice(0, 3).map(({ code, severity, message }, index) => (
        <p key={index} className="report-error small">
          <ProblemText code={code} severity={severity}>
            {message}
          </ProblemText>
        </p>
      ))}
    </>
  );
}

function Locations({ locations }: { locations: NonNullable<Item['locations']> }): ReactNode {
  const count = locations.length - shownLocations;
  return (
    <>
      <p className="muted small">{t('In a live build')}</p>
      {locations.slice(0, shownLocations).map(({ file, line }, index) => (
        <p key={index}>
          <code>{`${file}:${line}`}</code>
        </p>
      ))}
      {count > 0 && <p className="muted small">{t('and {count, number} more', { count })}</p>}
    </>
  );
}

function Sightings({ item }: { item: Item }): ReactNode {
  const { namespace, name, count, firstSeen, lastSeen, page } = item;
  const { slug } = useProject();
  const canDismiss = useCan()('develop');
  const params = { path: { slug }, query: { namespace, name } };
  const dismiss = useMutation({
    mutationFn: () => bodyOf(api.DELETE('/projects/{slug}/reports/unknown', { params })),
    onSuccess: () => refreshProject(slug),
  });
  if (!firstSeen || !lastSeen) return null;

  return (
    <div className="row wrap">
      <div>
        <p className="muted small">
          {t(
            '{count, plural, one {Reported once, {last}} other {Reported # times. First: {first}. Last: {last}}}',
            {
              count,
              first: formatWhen(firstSeen),
              last: formatWhen(lastSeen),
            },
          )}
        </p>
        {page && <code>{page}</code>}
      </div>
      {canDismiss && (
        <div className="push">
          <Button
            compact
            aria-label={t('Dismiss {name}', { name })}
            isPending={dismiss.isPending}
            onPress={() => dismiss.mutate()}
          >
            {t('Dismiss')}
          </Button>
        </div>
      )}
      <ErrorNotice error={dismiss.error} />
    </div>
  );
}
