import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { History, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf, byCursor } from '../api/client.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import type { ItemOf } from '../api/types.ts';
import type { components } from '../generated/api.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen, localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Empty } from '../ui/placeholders.tsx';
import { Counts } from './preview.tsx';

type PastImport = ItemOf<'/projects/{slug}/imports'>;
type Undone = components['schemas']['UndoResult'];

function titleOf({ files }: PastImport): string {
  const values = { first: files[0]?.path ?? '', others: Math.max(0, files.length - 1) };
  return t(
    '{others, plural, =0 {{first}} one {{first} and # more file} other {{first} and # more files}}',
    values,
  );
}

function undo(slug: string, id: number, dryRun: boolean): Promise<Undone> {
  const params = { path: { slug, id }, query: { dryRun: String(dryRun) } };
  return bodyOf(api.POST('/projects/{slug}/imports/{id}/undo', { params }));
}

function describeUndo({
  restored,
  kept,
  removedKeys,
  restoredKeys,
  removedLocales,
}: Undone): string {
  return [
    t(
      '{restored, plural, =0 {No text goes} one {# text goes} other {# texts go}} back to the earlier state.',
      { restored },
    ),
    removedKeys > 0 &&
      t('{removedKeys, plural, one {# new key is} other {# new keys are}} deleted.', {
        removedKeys,
      }),
    restoredKeys > 0 &&
      t('{restoredKeys, plural, one {# deleted key is} other {# deleted keys are}} restored.', {
        restoredKeys,
      }),
    removedLocales.length > 0 &&
      t('These locales are deleted: {names}.', {
        names: removedLocales.map(localeName).join(', '),
      }),
    kept > 0 &&
      t(
        '{kept, plural, one {# text that was worked on since stays.} other {# texts that were worked on since stay.}}',
        { kept },
      ),
  ]
    .filter(Boolean)
    .join(' ');
}

export function PastImports({ onUndone }: { onUndone: () => void }): ReactNode {
  const { slug } = useProject();
  const [undoing, setUndoing] = useState<PastImport>();
  const imports = useInfiniteQuery({
    ...byCursor,
    queryKey: projectKey(slug, 'imports'),
    queryFn: ({ pageParam: cursor }) =>
      bodyOf(
        api.GET('/projects/{slug}/imports', {
          params: { path: { slug }, query: { cursor, limit: 10 } },
        }),
      ),
  });

  const columns: Column<PastImport>[] = [
    {
      label: t('Files'),
      cell: (past) => (
        <Named name={titleOf(past)} note={`${past.author} · ${formatWhen(past.createdAt)}`} />
      ),
    },
    { label: t('Result'), cell: (past) => <Counts summary={past} />, className: 'wide-only' },
  ];
  const actions = (past: PastImport): ReactNode =>
    past.undoneAt ? (
      <Badge>{t('Undone')}</Badge>
    ) : (
      <Button compact icon={Undo2} onPress={() => setUndoing(past)}>
        {t('Undo')}
      </Button>
    );

  return (
    <Card title={t('Earlier imports')}>
      <PagedList
        query={imports}
        empty={
          <Empty icon={History} title={t('Nothing imported yet')}>
            {t('Each import and push is listed here, and can be undone.')}
          </Empty>
        }
      >
        {(rows) => (
          <DataTable rows={rows} rowKey={({ id }) => id} columns={columns} actions={actions} />
        )}
      </PagedList>
      {undoing && (
        <UndoDialog id={undoing.id} onUndone={onUndone} onClose={() => setUndoing(undefined)} />
      )}
    </Card>
  );
}

function UndoDialog({
  id,
  onUndone,
  onClose,
}: {
  id: number;
  onUndone: () => void;
  onClose: () => void;
}): ReactNode {
  const { slug } = useProject();
  // Not under the project's key: a refresh after the undo would ask again, and be refused.
  const { data, error } = useQuery({
    queryKey: ['undo', id],
    queryFn: () => undo(slug, id, true),
    gcTime: 0,
  });
  return (
    <ConfirmDialog
      title={t('Undo this import?')}
      submitLabel={t('Undo import')}
      onConfirm={async () => {
        await undo(slug, id, false);
        onUndone();
        await refreshProject(slug);
      }}
      onClose={onClose}
    >
      {data ? describeUndo(data) : (error?.message ?? t('Finding out what would change…'))}
    </ConfirmDialog>
  );
}
