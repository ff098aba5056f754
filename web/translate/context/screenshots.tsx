import { useMutation, useQuery } from '@tanstack/react-query';
import { ImagePlus, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button as AriaButton, FileTrigger } from 'react-aria-components';
import { api, bodyOf } from '../../api/client.ts';
import { useCan } from '../../api/membership.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import { Panel, type PanelProps } from './panel.tsx';

const route = '/projects/{slug}/keys/{id}/screenshots';
const imageTypes = ['image/png', 'image/jpeg', 'image/gif', 'image/webp'];
const MOST_BYTES = 5 * 1024 * 1024;

type Path = { slug: string; id: string };

async function upload(path: Path, files: File[]): Promise<void> {
  for (const file of files) {
    if (file.size > MOST_BYTES)
      throw new Error(t('{name} is over the limit of 5 MB.', { name: file.name }));
    const headers = { 'content-type': 'application/octet-stream' };
    await bodyOf(
      api.POST(route, { params: { path }, headers, body: '', bodySerializer: () => file }),
    );
  }
}

export function Screenshots({ listed }: PanelProps): ReactNode {
  const mayChange = useCan()('develop');
  const path = { slug: useProject().slug, id: listed.id };
  const [open, setOpen] = useState<number>();
  const list = useQuery({
    queryKey: projectKey(path.slug, 'key', path.id, 'screenshots'),
    queryFn: () => bodyOf(api.GET(route, { params: { path } })),
  });
  const adding = useMutation({
    mutationFn: (files: File[]) => upload(path, files),
    onSettled: () => list.refetch(),
  });
  const deleting = useMutation({
    mutationFn: (screenshotId: number) =>
      bodyOf(
        api.DELETE(`${route}/{screenshotId}`, { params: { path: { ...path, screenshotId } } }),
      ),
    onSuccess: () => setOpen(undefined),
    onSettled: () => list.refetch(),
  });

  const add = adding.mutate;
  useEffect(() => {
    function addPasted({ clipboardData }: ClipboardEvent): void {
      // An office program copies a picture along with the text.
      if (!mayChange || !clipboardData || clipboardData.getData('text/plain')) return;
      const images = [...clipboardData.files].filter(({ type }) => imageTypes.includes(type));
      if (images.length > 0) add(images);
    }
    document.addEventListener('paste', addPasted);
    return () => document.removeEventListener('paste', addPasted);
  }, [mayChange, add]);

  const items = list.data?.items ?? [];
  if (items.length === 0 && !mayChange) return null;
  const urlOf = (id: number): string =>
    `/api/v1/projects/${path.slug}/keys/${path.id}/screenshots/${id}`;

  return (
    <Panel
      title={t('Screenshots')}
      action={
        mayChange && (
          <FileTrigger
            acceptedFileTypes={imageTypes}
            allowsMultiple
            onSelect={(files) => add([...(files ?? [])])}
          >
            <Button variant="quiet" compact icon={ImagePlus} isPending={adding.isPending}>
              {t('Add')}
            </Button>
          </FileTrigger>
        )
      }
    >
      {items.length > 0 && (
        <div className="screenshots">
          {items.map(({ id }, index) => (
            <AriaButton key={id} onPress={() => setOpen(id)}>
              <img src={urlOf(id)} alt={t('Screenshot {number}', { number: index + 1 })} />
            </AriaButton>
          ))}
        </div>
      )}
      <ErrorNotice error={adding.error ?? list.error} />
      {open !== undefined && (
        <Sheet title={t('Screenshot')} onClose={() => setOpen(undefined)}>
          <a href={urlOf(open)} target="_blank" rel="noreferrer">
            <img className="screenshot" src={urlOf(open)} alt={t('Open in full size')} />
          </a>
          <ErrorNotice error={deleting.error} />
          {mayChange && (
            <div className="push">
              <Button
                variant="danger"
                icon={Trash2}
                isPending={deleting.isPending}
                onPress={() => deleting.mutate(open)}
              >
                {t('Delete')}
              </Button>
            </div>
          )}
        </Sheet>
      )}
    </Panel>
  );
}
