import { useMutation, useQuery } from '@tanstack/react-query';
import { Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { localesQuery, useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { type Release, spread, useRelease } from '../releases/queries.ts';
import { Button } from '../ui/button.tsx';
import { formatWhen } from '../ui/format.ts';
import { LocalePicker } from '../ui/locale-picker.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { DeliveryCard } from './delivery-card.tsx';
import { Plan } from './plan.tsx';

export default function PublishScreen(): ReactNode {
  const { slug, sourceLocale, publishOnSave } = useProject();
  const path = { slug };
  const [params, update] = useUrlState();
  const query = { locales: params.get('locales') || undefined };
  const locales = query.locales?.split(',');
  const codes = useQuery(localesQuery(slug)).data?.map(({ code }) => code) ?? [];
  const canPublish = useCan()('publish');
  const latest = useRelease();

  const preview = useQuery({
    queryKey: projectKey(slug, 'preview', query.locales),
    queryFn: () =>
      bodyOf(api.GET('/projects/{slug}/releases/preview', { params: { path, query } })),
    // A preview from an earlier visit would misstate what the button does.
    gcTime: 0,
  });
  const publish = useMutation({
    mutationFn: () =>
      bodyOf(api.POST('/projects/{slug}/releases', { params: { path }, body: { locales } })),
    onSuccess: () => refreshProject(slug),
  });

  return (
    <Page
      title={t('Publish')}
      description={latest !== undefined && describeLatest(latest)}
      actions={
        canPublish && (
          <Button
            variant="primary"
            icon={Rocket}
            isDisabled={!preview.data}
            isPending={publish.isPending}
            onPress={() => publish.mutate()}
          >
            {t('{count, plural, =0 {Publish} one {Publish # locale} other {Publish # locales}}', {
              count: locales?.length ?? 0,
            })}
          </Button>
        )
      }
    >
      <ErrorNotice error={publish.error} />
      {publish.data && <Published release={publish.data} />}
      {publishOnSave && (
        <Notice tone="neutral">
          {t('This project publishes by itself, seconds after a save.')}
        </Notice>
      )}
      <div className="publish-locales">
        <LocalePicker
          label={t('Locales')}
          noneLabel={t('All locales')}
          codes={codes}
          sourceLocale={sourceLocale}
          value={locales ?? []}
          onChange={(chosen) => update({ locales: chosen.join() })}
        />
      </div>
      <Loaded query={preview}>{(loaded) => <Plan preview={loaded} />}</Loaded>
      <DeliveryCard />
    </Page>
  );
}

function describeLatest(release: Release | null): string {
  if (!release) return t('Nothing has been published yet.');
  const { number, author, createdAt } = release;
  const when = formatWhen(createdAt);
  return t('Last published: release {number}, by {author}, {when}.', { number, author, when });
}

function Published({ release: { number, changes } }: { release: Release }): ReactNode {
  return (
    <Notice tone="success" role="status">
      <p>
        <strong>{t('Release {number} is live.', { number })}</strong>{' '}
        {t(
          'It changed {count, plural, one {# message} other {# messages}} in {locales, plural, one {# locale} other {# locales}}. Apps get it without a rebuild.',
          spread(Object.values(changes)),
        )}
      </p>
    </Notice>
  );
}
