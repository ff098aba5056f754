import { useMutation, useQuery } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { importFiles, useProject, type ImportOptions, type ImportResult } from '../api/projects.ts';
import { FileTable } from '../export/file-table.tsx';
import { t } from '../i18n/index.ts';
import { FileDrop } from '../projects/file-drop.tsx';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Loading } from '../ui/placeholders.tsx';
import { Imported } from './imported.tsx';
import { Options } from './options.tsx';
import { PastImports } from './past-imports.tsx';
import { Changes, Counts, Problems } from './preview.tsx';
import '../export/exchange.css';

export default function ImportScreen(): ReactNode {
  const [files, setFiles] = useState<File[]>();
  const [imported, setImported] = useState<ImportResult>();

  function finish(result?: ImportResult): void {
    setFiles(undefined);
    setImported(result);
  }

  return (
    <Page
      title={t('Import')}
      description={t('You see what the files would change before anything does.')}
    >
      {files ? (
        <Rehearsal files={files} onEnd={finish} />
      ) : (
        <>
          {imported && <Imported result={imported} />}
          <FileDrop onFiles={setFiles} />
          <PastImports onUndone={() => setImported(undefined)} />
        </>
      )}
    </Page>
  );
}

function changesAnything({ changes, created }: ImportResult): boolean {
  return changes.length + created.keys + created.locales.length > 0;
}

function Rehearsal({
  files,
  onEnd,
}: {
  files: File[];
  onEnd: (result?: ImportResult) => void;
}): ReactNode {
  const { slug } = useProject();
  const [options, setOptions] = useState<ImportOptions>({});
  const preview = useQuery({
    queryKey: ['import-preview', useId(), options],
    queryFn: () => importFiles(slug, files, { ...options, dryRun: 'true' }),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const run = useMutation({
    mutationFn: () => importFiles(slug, files, options),
    onSuccess: (result) => onEnd(result),
  });
  const result = preview.data;

  return (
    <>
      <Card
        title={t('{count, plural, one {How to read the file} other {How to read the # files}}', {
          count: files.length,
        })}
      >
        <Options value={options} onChange={setOptions} />
      </Card>
      <ErrorNotice error={run.error ?? preview.error} />
      <div className="row wrap">
        <div role="status">
          {result && <Counts summary={result} />}
          {result && !changesAnything(result) && (
            <p className="muted">{t('No key or text would change.')}</p>
          )}
        </div>
        <div className="row push">
          <Button isDisabled={run.isPending} onPress={() => onEnd()}>
            {t('Cancel')}
          </Button>
          <Button
            variant="primary"
            icon={Upload}
            isDisabled={!result}
            isPending={run.isPending}
            onPress={() => run.mutate()}
          >
            {t('Import')}
          </Button>
        </div>
      </div>
      {preview.isPending && <Loading />}
      {result && (
        <>
          <Card title={t('Files')}>
            <FileTable files={result.files} />
          </Card>
          {result.problems.length > 0 && <Problems result={result} />}
          {result.changes.length > 0 && <Changes result={result} />}
        </>
      )}
    </>
  );
}
