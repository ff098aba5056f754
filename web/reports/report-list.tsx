import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject } from '../api/projects.ts';
import type { ItemOf } from '../api/types.ts';
import { countOf, formatWhen, localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { Badge } from '../ui/notice.tsx';
import { searchWith } from '../ui/url-state.ts';
import type { Kind } from './kinds.ts';
import './reports.css';

type Item = ItemOf<'/projects/{slug}/reports/missing'>;

export function ReportList({ kind, items }: { kind: Kind; items: Item[] }): ReactNode {
  const { slug, sourceLocale } = useProject();
  const editorOf = ({ id, locale = sourceLocale }: Item) =>
    `/projects/${slug}/translate${searchWith({ locale, state: kind.state, key: id })}`;

  return (
    <ul className="card report" aria-label={`${kind.label} keys`}>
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
              {[
                item.locale && localeName(item.locale),
                item.namespace !== 'default' && item.namespace,
              ]
                .filter(Boolean)
                .join(' · ')}
              {item.used && <Badge tone="accent">In a live build</Badge>}
            </div>
          </div>
          <div>
            <Details item={item} />
          </div>
        </li>
      ))}
    </ul>
  );
}

function Details({ item }: { item: Item }): ReactNode {
  const { sourceLocale } = useProject();
  const { locale = sourceLocale, text, source, problems, locations, count, lastSeen, page } = item;
  const errors = problems?.filter(({ severity }) => severity === 'error');
  return (
    <>
      {source && !errors && <MessageText locale={sourceLocale}>{source}</MessageText>}
      {text && <MessageText locale={locale}>{text}</MessageText>}
      {errors?.slice(0, 3).map(({ message }, index) => (
        <p key={index} className="report-error small">
          {message}
        </p>
      ))}
      {locations?.map(({ file, line }, index) => (
        <p key={index}>
          <code>
            {file}:{line}
          </code>
        </p>
      ))}
      {count !== undefined && lastSeen && (
        <p className="muted">
          Asked for {countOf(count, 'time')}, last {formatWhen(lastSeen)}
          {page && ` on ${page}`}
        </p>
      )}
    </>
  );
}
