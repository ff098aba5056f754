import { useMutation, useQuery } from '@tanstack/react-query';
import { Download, Library, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import type { Answer } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { FileProblems } from '../import/file-problems.tsx';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import type { Column } from '../ui/data-table.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { formatNumber, localeName } from '../ui/format.ts';
import { LongTable } from '../ui/long-table.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';

type Imported = Answer<'/projects/{slug}/memory'>['imported'][number];

export function TmxCard(): ReactNode {
  const { slug } = useProject();
  const mayChange = useCan()('develop');
  const params = { path: { slug } };
  const [isRemoving, setIsRemoving] = useState(false);
  const size = useQuery({
    queryKey: projectKey(slug, 'memory'),
    queryFn: () => bodyOf(api.GET('/projects/{slug}/memory', { params })),
  });
  const importing = useMutation({
    mutationFn: (form: FormData) =>
      bodyOf(
        api.POST('/projects/{slug}/memory/imports', {
          params,
          body: { file: '' },
          bodySerializer: () => form,
        }),
      ),
    onSuccess: () => refreshProject(slug),
  });

  async function remove(): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}/memory', { params }));
    importing.reset();
    await refreshProject(slug);
  }

  const columns: Column<Imported>[] = [
    { label: t('Locale'), cell: ({ locale }) => localeName(locale) },
    { label: t('Imported texts'), cell: ({ texts }) => formatNumber(texts), className: 'end' },
  ];
  const actions = (
    <div className="row wrap">
      {mayChange && Boolean(size.data?.imported.length) && (
        <Button variant="quiet" icon={Trash2} onPress={() => setIsRemoving(true)}>
          {t('Remove all')}
        </Button>
      )}
      {mayChange && (
        <FileButton
          endings={['.tmx', '.xml']}
          isPending={importing.isPending}
          onChoose={importing.mutate}
        >
          {t('Import TMX')}
        </FileButton>
      )}
      <a className="button" href={`/api/v1/projects/${slug}/memory/export`} download>
        <Download />
        {t('Export TMX')}
      </a>
    </div>
  );

  return (
    <>
      <ErrorNotice error={importing.error} />
      {importing.data && (
        <Notice tone="success" role="status">
          {t(
            '{added, plural, one {# text} other {# texts}} added, {known, number} already known, {skipped, number} without a source text or a translation.',
            {
              added: importing.data.added,
              known: importing.data.known,
              skipped: importing.data.skipped,
            },
          )}
        </Notice>
      )}
      <Card title={t('TMX files')} actions={actions}>
        <Loaded query={size}>
          {({ imported }) =>
            imported.length > 0 ? (
              <LongTable rows={imported} columns={columns} />
            ) : (
              <Empty icon={Library} title={t('Nothing imported yet')}>
                {t(
                  'A TMX file from another tool adds to the memory, and changes no key. An export holds this project’s finished translations too.',
                )}
              </Empty>
            )
          }
        </Loaded>
      </Card>
      <FileProblems problems={importing.data?.problems ?? []} />
      {isRemoving && (
        <ConfirmDialog
          title={t('Remove the imported texts?')}
          submitLabel={t('Remove all')}
          onConfirm={remove}
          onClose={() => setIsRemoving(false)}
        >
          {t('They are no longer suggested. The project’s own translations stay.')}
        </ConfirmDialog>
      )}
    </>
  );
}
