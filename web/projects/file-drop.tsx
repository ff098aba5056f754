import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone, FileTrigger, Text, type DropItem } from 'react-aria-components';
import { T, t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import './file-drop.css';

/** A locale or namespace is often a folder's name, so each file is named by its path. */
function withPath(file: File, path: string): File {
  return new File([file], path, { type: file.type });
}

async function filesOf(
  items: Iterable<DropItem> | AsyncIterable<DropItem>,
  folder = '',
): Promise<File[]> {
  const files: File[] = [];
  for await (const item of items) {
    if (item.kind === 'file') files.push(withPath(await item.getFile(), folder + item.name));
    if (item.kind === 'directory')
      files.push(...(await filesOf(item.getEntries(), `${folder}${item.name}/`)));
  }
  return files;
}

/** Folders also hold licences, notes and hidden files, which would fail the whole import. */
function holdsMessages({ name }: File): boolean {
  const hidden = /(^|\/)\./.test(name);
  return !hidden && /\.\w+$/.test(name) && !/\.(md|txt|mo|png|svg|[jt]s)$/i.test(name);
}

export function FileDrop({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  function offer(files: File[]): void {
    const wanted = files.filter(holdsMessages);
    // With nothing else to import, the server's refusal tells which formats it reads.
    if (files.length > 0) onFiles(wanted.length > 0 ? wanted : files);
  }

  function choose(list: FileList | null): void {
    offer([...(list ?? [])].map((file) => withPath(file, file.webkitRelativePath || file.name)));
  }

  return (
    <DropZone className="file-drop" onDrop={async ({ items }) => offer(await filesOf(items))}>
      <Upload />
      <Text slot="label">
        <strong>{t('Drop your message files or their folder here')}</strong>
      </Text>
      <p className="muted">
        <T
          id="Such as <code>en.json</code> or <code>de/checkout.json</code>. Locales and namespaces come from the names."
          values={{ code: <code /> }}
        />
      </p>
      <div className="row">
        <FileTrigger allowsMultiple onSelect={choose}>
          <Button variant="primary">{t('Choose files')}</Button>
        </FileTrigger>
        <FileTrigger acceptDirectory onSelect={choose}>
          <Button>{t('Choose a folder')}</Button>
        </FileTrigger>
      </div>
    </DropZone>
  );
}
