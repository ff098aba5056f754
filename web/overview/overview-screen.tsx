import { useMutation, useQuery } from '@tanstack/react-query';
import { Plus, Tags } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useCan } from '../api/membership.ts';
import { importFiles, localesQuery, useProject, type ImportResult } from '../api/projects.ts';
import { T, t } from '../i18n/index.ts';
import { Imported } from '../import/imported.tsx';
import { AddLocaleDialog } from '../locales/add-locale-dialog.tsx';
import { FileDrop } from '../projects/file-drop.tsx';
import { Button } from '../ui/button.tsx';
import { localeName } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Awaiting } from './awaiting.tsx';
import { ChunkSizes } from './chunk-sizes.tsx';
import { Figures } from './figures.tsx';
import { LocaleTable } from './locale-table.tsx';
import { totalsOf } from './totals.ts';
import './overview.css';

export default function OverviewScreen(): ReactNode {
  const { slug, name, sourceLocale } = useProject();
  const mayDevelop = useCan()('develop');
  const locales = useQuery(localesQuery(slug));
  const [adding, setAdding] = useState(false);
  const upload = useMutation({ mutationFn: (files: File[]) => importFiles(slug, files) });
  const arrivedWith = useLocation().state as { imported?: ImportResult } | null;
  const imported = upload.data ?? arrivedWith?.imported;

  return (
    <Page
      title={name}
      description={t('Translated from {language}', { language: localeName(sourceLocale) })}
      actions={
        mayDevelop && (
          <Button icon={Plus} onPress={() => setAdding(true)}>
            {t('Add locale')}
          </Button>
        )
      }
    >
      {imported && <Imported result={imported} />}
      {upload.isPending && (
        <Notice tone="accent" role="status">
          {t('Importing {count, plural, one {# file} other {# files}}…', {
            count: upload.variables.length,
          })}
        </Notice>
      )}
      <ErrorNotice error={upload.error} />
      <Loaded query={locales}>
        {(loaded) => {
          const totals = totalsOf(loaded, sourceLocale);
          return totals.keys > 0 ? (
            <>
              <Figures totals={totals} />
              <Awaiting />
              <LocaleTable locales={loaded} />
              <ChunkSizes locales={loaded} />
            </>
          ) : (
            <>
              <NoKeys onFiles={mayDevelop ? upload.mutate : undefined} />
              <LocaleTable locales={loaded} />
            </>
          );
        }}
      </Loaded>
      {adding && <AddLocaleDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

function NoKeys({ onFiles }: { onFiles?: (files: File[]) => void }): ReactNode {
  const { slug } = useProject();
  if (!onFiles) {
    return (
      <Empty icon={Tags} title={t('No keys yet')}>
        {t('There is something to translate once a developer has added the app’s messages.')}
      </Empty>
    );
  }
  return (
    <>
      <FileDrop onFiles={onFiles} />
      <p className="muted">
        <T
          id="Or send them from your repository with <push>localoom push</push>, or <create>create a key</create>."
          values={{ push: <Link to={`/tokens?project=${slug}`} />, create: <Link to="keys" /> }}
        />
      </p>
    </>
  );
}
