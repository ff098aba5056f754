import { useMutation, useQuery } from '@tanstack/react-query';
import { Plus, Rocket } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { importFiles, localesQuery, useProject, type ImportResult } from '../api/projects.ts';
import { FileDrop } from '../projects/file-drop.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { countOf, formatNumber, localeName } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { AddLocaleDialog } from './add-locale-dialog.tsx';
import { LocaleTable } from './locale-table.tsx';
import { totalsOf, type Totals } from './totals.ts';
import './overview.css';

export default function OverviewScreen(): ReactNode {
  const { slug, name, sourceLocale } = useProject();
  const locales = useQuery(localesQuery(slug));
  const [adding, setAdding] = useState(false);
  const upload = useMutation({ mutationFn: (files: File[]) => importFiles(slug, files) });
  const arrivedWith = useLocation().state as { imported?: ImportResult } | null;
  const imported = upload.data ?? arrivedWith?.imported;

  return (
    <Page
      title={name}
      description={`Translated from ${localeName(sourceLocale)}`}
      actions={
        <>
          <Button icon={Plus} onPress={() => setAdding(true)}>
            Add locale
          </Button>
          <LinkButton icon={Rocket} variant="primary" to="publish">
            Review and publish
          </LinkButton>
        </>
      }
    >
      {imported && <Imported result={imported} />}
      {upload.isPending && (
        <Notice tone="accent" role="status">
          Importing {countOf(upload.variables.length, 'file')}…
        </Notice>
      )}
      <ErrorNotice error={upload.error} />
      <Loaded query={locales}>
        {(loaded) => {
          const totals = totalsOf(loaded, sourceLocale);
          return (
            <>
              {totals.keys > 0 ? (
                <Figures totals={totals} />
              ) : (
                <>
                  <FileDrop onFiles={upload.mutate} />
                  <p className="muted">
                    Or send them from your repository with{' '}
                    <Link to={`/tokens?project=${slug}`}>localoom push</Link>.
                  </p>
                </>
              )}
              <LocaleTable locales={loaded} />
            </>
          );
        }}
      </Loaded>
      {adding && <AddLocaleDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

function Imported({ result: { files, counts, created } }: { result: ImportResult }): ReactNode {
  return (
    <Notice tone="success" role="status">
      <p>
        Imported {countOf(counts.added + counts.changed, 'text')} for{' '}
        {countOf(created.keys, 'new key')} from {countOf(files.length, 'file')}.{' '}
        {counts.broken > 0 && (
          <>
            <Link to="reports?kind=broken">{countOf(counts.broken, 'broken text')}</Link> will not
            ship until fixed.
          </>
        )}
      </p>
    </Notice>
  );
}

function Figures({
  totals: { keys, total, translated, untranslated, broken },
}: {
  totals: Totals;
}): ReactNode {
  const figures = [
    { label: 'Keys', value: formatNumber(keys), to: 'translate' },
    {
      label: 'Translated',
      value: total > 0 ? `${Math.floor((100 * translated) / total)}%` : '–',
      to: 'translate?state=translated',
    },
    { label: 'Untranslated', value: formatNumber(untranslated), to: 'reports?kind=untranslated' },
    {
      label: 'Broken',
      value: formatNumber(broken),
      to: 'reports?kind=broken',
      alarming: broken > 0,
    },
  ];
  return (
    <ul className="figures">
      {figures.map(({ label, value, to, alarming }) => (
        <li key={label}>
          <Link className="card" to={to}>
            <span className="muted">{label}</span>
            <strong className={alarming ? 'alarming' : undefined}>{value}</strong>
          </Link>
        </li>
      ))}
    </ul>
  );
}
