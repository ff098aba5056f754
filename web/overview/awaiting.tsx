import { useQuery } from '@tanstack/react-query';
import { Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import type { Answer } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { LinkButton } from '../ui/button.tsx';
import { formatNumber, localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';

const namedLocales = 8;

/** What the next publish would change. */
export function Awaiting(): ReactNode {
  const { slug } = useProject();
  const mayPublish = useCan()('publish');
  const preview = useQuery({
    queryKey: projectKey(slug, 'awaiting'),
    queryFn: () =>
      bodyOf(api.GET('/projects/{slug}/releases/preview', { params: { path: { slug } } })),
    refetchOnWindowFocus: false,
  });
  return (
    <Card
      title={t('Awaiting publishing')}
      actions={
        <LinkButton icon={Rocket} variant={mayPublish ? 'primary' : undefined} to="publish">
          {mayPublish ? t('Review and publish') : t('See the changes')}
        </LinkButton>
      }
    >
      <Loaded query={preview}>{(loaded) => <Summary preview={loaded} />}</Loaded>
    </Card>
  );
}

function Summary({ preview }: { preview: Answer<'/projects/{slug}/releases/preview'> }): ReactNode {
  const waiting = preview.locales
    .filter(({ changed }) => changed > 0)
    .sort((a, b) => b.changed - a.changed);
  const count = waiting.reduce((sum, { changed }) => sum + changed, 0);
  const held = preview.locales.reduce((sum, { heldBack }) => sum + heldBack, 0);
  const removed = preview.removedLocales.length;
  return (
    <div className="card-body row wrap">
      <p>
        {t(
          '{count, plural, =0 {No message has changed.} one {# message has changed.} other {# messages have changed.}}',
          { count },
        )}{' '}
        {removed > 0 &&
          t('{removed, plural, one {# locale was deleted.} other {# locales were deleted.}}', {
            removed,
          })}{' '}
        {held > 0 &&
          t(
            '{held, plural, one {# saved text will not ship.} other {# saved texts will not ship.}}',
            { held },
          )}
      </p>
      {waiting.slice(0, namedLocales).map(({ code, changed }) => (
        <Badge key={code} tone="accent">
          {localeName(code)} · {formatNumber(changed)}
        </Badge>
      ))}
      {waiting.length > namedLocales && (
        <Badge>
          {t('{more, plural, one {# more locale} other {# more locales}}', {
            more: waiting.length - namedLocales,
          })}
        </Badge>
      )}
    </div>
  );
}
