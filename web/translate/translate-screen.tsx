import { useQuery } from '@tanstack/react-query';
import { ArchiveRestore, Languages } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { filterChoicesQuery } from '../api/keys.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { localeName } from '../ui/format.ts';
import { PageTitle } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { useUrlState } from '../ui/url-state.ts';
import { KeyColumn } from './list/key-column.tsx';
import { KeyFilters } from './list/key-filters.tsx';
import { useKeys } from './list/use-keys.ts';
import { viewFrom, type View } from './list/view.ts';
import { useShortcuts } from './shortcuts.ts';
import { recall, remember } from './stored.ts';
import { Workbench } from './workbench.tsx';
import './translate.css';

export default function TranslateScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params] = useUrlState();
  const can = useCan();
  const choices = useQuery(filterChoicesQuery(slug));

  /** For a link that names no locale: the last one, else one that the user may translate. */
  const last = recall<string>(`locale.${slug}`);
  const rank = (code: string): number =>
    (can('translate', code) ? 0 : 3) + (code === last ? 0 : code === sourceLocale ? 2 : 1);

  return (
    <Loaded query={choices}>
      {({ locales }) => (
        <Columns
          codes={locales}
          view={viewFrom(
            params,
            locales.toSorted((a, b) => rank(a) - rank(b)),
          )}
        />
      )}
    </Loaded>
  );
}

function Columns({ codes, view }: { codes: string[]; view: View }): ReactNode {
  const { slug } = useProject();
  const { locale, filter, columns } = view;
  const [params, update] = useUrlState();
  const list = useKeys(view);
  const { keys, loadMore } = list;
  const selectedId = (!filter.deleted && params.get('key')) || undefined;
  const cursorId = params.get('key');
  const index = keys.findIndex(({ id }) => id === cursorId);
  // While the list or a filter has the keyboard, a newly shown editor must not take it.
  const [isEditing, setIsEditing] = useState(true);

  useEffect(() => remember(`locale.${slug}`, locale), [slug, locale]);

  // A link may open a key far down the list, and "next" goes on from its place there.
  const isUnplaced = selectedId !== undefined && index < 0 && !filter.q;
  useEffect(() => {
    if (isUnplaced) loadMore();
  }, [isUnplaced, loadMore, keys.length]);

  function select(id: string, edit = true, code = locale): void {
    setIsEditing(edit);
    update({ key: id, locale: code }, { replace: cursorId !== null });
    if (edit && id === selectedId)
      document.querySelector<HTMLElement>('.editor [role=textbox]')?.focus();
  }

  function stepTo(target: number): (() => void) | undefined {
    const key = keys[target];
    return key && (() => select(key.id));
  }

  const steps = { onPrevious: stepTo(index - 1), onNext: stepTo(index + 1) };
  useShortcuts({ previous: steps.onPrevious, next: steps.onNext });

  return (
    <div
      className="translate"
      data-open={selectedId !== undefined}
      data-grid={columns !== undefined}
    >
      <PageTitle>{t('Translate into {language}', { language: localeName(locale) })}</PageTitle>
      <h1 className="visually-hidden">{t('Translate')}</h1>
      <section className="key-column" aria-label={t('Key list')}>
        <KeyFilters
          codes={codes}
          view={view}
          onSubmit={() => stepTo(0)?.()}
          onChange={(changes) => {
            setIsEditing(false);
            update(changes);
          }}
        />
        <Loaded query={list.query}>
          {() => (
            <KeyColumn
              key={JSON.stringify([filter, view.report])}
              view={view}
              list={list}
              selected={index}
              onSelect={select}
            />
          )}
        </Loaded>
      </section>
      {selectedId ? (
        <Workbench
          {...steps}
          key={`${selectedId} ${locale}`}
          id={selectedId}
          locale={locale}
          listed={list.isStale ? undefined : keys[index]}
          autoFocus={isEditing}
          onClose={() => update({ key: undefined })}
        />
      ) : (
        <NothingOpen view={view} onStart={stepTo(0)} />
      )}
    </div>
  );
}

function NothingOpen({ view, onStart }: { view: View; onStart?: () => void }): ReactNode {
  return view.filter.deleted ? (
    <Empty icon={ArchiveRestore} title={t('Deleted keys')}>
      {t('Select keys in the list to restore them, with their IDs, texts and history.')}
    </Empty>
  ) : (
    <Empty
      icon={Languages}
      title={t('No key is open')}
      action={
        onStart && (
          <Button variant="primary" onPress={onStart}>
            {t('Start with the first')}
          </Button>
        )
      }
    >
      {t('Choose a key in the list to edit its text in {language}.', {
        language: localeName(view.locale),
      })}
    </Empty>
  );
}
