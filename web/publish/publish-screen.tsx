import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import type { Answer, ItemOf } from '../api/types.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { countOf, formatWhen, localeName } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Changes, HeldBack } from './locale-previews.tsx';

type Preview = Answer<'/projects/{slug}/releases/preview'>;
type Release = ItemOf<'/projects/{slug}/releases'>;

/** "3 messages in 2 locales", from a count for each locale. */
function spread(counts: number[], noun: string): string {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return `${countOf(total, noun)} in ${countOf(counts.filter(Boolean).length, 'locale')}`;
}

export default function PublishScreen(): ReactNode {
  const { slug, cdnUrl } = useProject();
  const path = { slug };
  const preview = useQuery({
    queryKey: projectKey(slug, 'preview'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/releases/preview', { params: { path } })),
    // A preview from an earlier visit would misstate what the button does.
    gcTime: 0,
  });
  const latest = useQuery({
    queryKey: projectKey(slug, 'latest-release'),
    queryFn: () =>
      bodyOf(api.GET('/projects/{slug}/releases', { params: { path, query: { limit: 1 } } })),
  }).data?.items;
  const publish = useMutation({
    mutationFn: () => bodyOf(api.POST('/projects/{slug}/releases', { params: { path }, body: {} })),
    onSuccess: () => refreshProject(slug),
  });

  return (
    <Page
      title="Publish"
      description={latest && describeLatest(latest[0])}
      actions={
        <Button
          variant="primary"
          icon={Rocket}
          isDisabled={!preview.data}
          isPending={publish.isPending}
          onPress={() => publish.mutate()}
        >
          Publish
        </Button>
      }
    >
      <ErrorNotice error={publish.error} />
      {publish.data && (
        <Notice tone="success" role="status">
          <p>
            <strong>Release {publish.data.number} is live.</strong> It changed{' '}
            {spread(Object.values(publish.data.changes), 'message')}. Apps get it without a rebuild.
          </p>
        </Notice>
      )}
      <Loaded query={preview}>{(loaded) => <Plan preview={loaded} />}</Loaded>
      <Card title="CDN URL">
        <div className="card-body field">
          <p className="muted">Apps read published messages here, without signing in.</p>
          <CodeBlock label="CDN URL">{cdnUrl}</CodeBlock>
        </div>
      </Card>
    </Page>
  );
}

function describeLatest(release: Release | undefined): string {
  if (!release) return 'Nothing has been published yet.';
  return `Last published: release ${release.number}, by ${release.author}, ${formatWhen(release.createdAt)}.`;
}

function Plan({ preview: { locales, removedLocales } }: { preview: Preview }): ReactNode {
  const changed = locales.filter((locale) => locale.changed > 0);
  const held = locales.filter((locale) => locale.heldBack > 0);
  const withheld = locales.filter((locale) => locale.withheld).map(({ code }) => localeName(code));

  return (
    <>
      {removedLocales.length > 0 && (
        <Notice tone="warning">
          Publishing withdraws {removedLocales.map(localeName).join(', ')}.
        </Notice>
      )}
      {withheld.length > 0 && (
        <Notice tone="neutral">Not complete enough to be published: {withheld.join(', ')}.</Notice>
      )}
      <Card
        title="What will change"
        actions={
          changed.length > 0 && (
            <span className="muted">
              {spread(
                changed.map((locale) => locale.changed),
                'message',
              )}
            </span>
          )
        }
      >
        {changed.length > 0 ? (
          <Changes locales={changed} />
        ) : (
          <Empty
            icon={CircleCheck}
            title="No message is waiting"
            action={<LinkButton to="../translate">Translate</LinkButton>}
          >
            Texts that you save appear here until they are published.
          </Empty>
        )}
      </Card>
      {held.length > 0 && (
        <Card
          title="What will not ship"
          actions={
            <span className="muted">
              {spread(
                held.map((locale) => locale.heldBack),
                'text',
              )}
            </span>
          }
        >
          <HeldBack locales={held} />
        </Card>
      )}
    </>
  );
}
