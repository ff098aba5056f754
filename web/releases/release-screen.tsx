import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { ArrowLeft, Equal, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { localesQuery, useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { formatWhen, localeName } from '../ui/format.ts';
import { localeOptions } from '../ui/locale-options.ts';
import { Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Select, type Option } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { ChangeItem, type MessageChange } from './key-item.tsx';
import { useRelease } from './queries.ts';
import { RollBackDialog } from './roll-back-dialog.tsx';

/** How many releases on either side of this one the comparison offers. */
const nearby = 100;

export default function ReleaseScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const number = Number(useParams().number);
  const [params, update] = useUrlState();
  const since = params.get('since') ?? String(number - 1);
  const locale = params.get('locale') ?? '';
  const release = useRelease(number);
  const live = useRelease()?.number ?? number;
  const codes = useQuery(localesQuery(slug)).data?.map(({ code }) => code) ?? [];
  const canRollBack = useCan()('publish') && number < live;
  const [isRollingBack, setRollingBack] = useState(false);

  return (
    <Page
      title={t('Release {number}', { number })}
      description={
        release &&
        t('Published by {author}, {when}.', {
          author: release.author,
          when: formatWhen(release.createdAt),
        })
      }
      actions={
        <>
          <LinkButton variant="quiet" icon={ArrowLeft} to={`/projects/${slug}/releases`}>
            {t('All releases')}
          </LinkButton>
          {canRollBack && (
            <Button icon={Undo2} onPress={() => setRollingBack(true)}>
              {t('Roll back to this release')}
            </Button>
          )}
        </>
      }
    >
      {release?.rollbackTo && (
        <Notice tone="neutral" role="status">
          {t('This release brought back the texts of release {number}.', {
            number: release.rollbackTo,
          })}
        </Notice>
      )}
      <Card
        title={t('Changes')}
        actions={
          <div className="row wrap release-filters">
            <Select
              label={t('Compare with')}
              options={comparisons(number, live)}
              value={since}
              onChange={(since) => update({ since })}
            />
            <Select
              label={t('Locale')}
              options={[{ id: '', label: t('All locales') }, ...localeOptions(codes, sourceLocale)]}
              value={locale}
              onChange={(locale) => update({ locale })}
            />
          </div>
        }
      >
        <Comparison number={number} since={Number(since)} locale={locale || undefined} />
      </Card>
      {isRollingBack && <RollBackDialog number={number} onClose={() => setRollingBack(false)} />}
    </Page>
  );
}

function comparisons(number: number, live: number): Option[] {
  const around = Array.from({ length: 2 * nearby }, (_, index) => number + nearby - index);
  const others = new Set([live, ...around.filter((other) => other > 0 && other < live)]);
  others.delete(number);
  return [
    ...[...others].map((other) => ({
      id: String(other),
      label: t('Against release {number}', { number: other }),
      hint: other === live ? t('Live') : undefined,
    })),
    { id: '0', label: t('Every message') },
  ];
}

interface ComparisonProps {
  number: number;
  since: number;
  locale: string | undefined;
}

function Comparison({ number, since, locale }: ComparisonProps): ReactNode {
  const { slug } = useProject();
  const changes = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'changes', number, since, locale),
    queryFn: ({ pageParam: cursor, signal }) => {
      const params = { path: { slug, number }, query: { since, locale, cursor } };
      return bodyOf(api.GET('/projects/{slug}/releases/{number}/changes', { params, signal }));
    },
  });

  return (
    <PagedList
      query={changes}
      empty={
        <Empty icon={Equal} title={t('No difference')}>
          {t('Compare with another release, or in another locale.')}
        </Empty>
      }
    >
      {(items) =>
        [...new Set(items.map((change) => change.locale))].map((code) => (
          <LocaleChanges key={code} code={code} changes={items} />
        ))
      }
    </PagedList>
  );
}

function LocaleChanges({ code, changes }: { code: string; changes: MessageChange[] }): ReactNode {
  return (
    <div className="locale-changes">
      <h3 className="row">
        {localeName(code)} <span className="muted small">{code}</span>
      </h3>
      <ul className="key-items">
        {changes
          .filter((change) => change.locale === code)
          .map((change) => (
            <ChangeItem key={change.id} change={change} />
          ))}
      </ul>
    </div>
  );
}
