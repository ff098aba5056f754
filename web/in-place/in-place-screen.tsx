import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { filterChoicesQuery, type ListedKey } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Workbench } from '../translate/workbench.tsx';
import { Button } from '../ui/button.tsx';
import { PageTitle } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { searchWith, useUrlState } from '../ui/url-state.ts';
import { filtersIn, keysQuery } from './find-keys.ts';
import '../translate/translate.css';
import './in-place.css';

/** The window that an Alt-click in a running app opens. */
export default function InPlaceScreen(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const [params] = useUrlState();
  const filters = filtersIn(params.get('keys'));
  const keys = useQuery(keysQuery(slug, filters));
  const choices = useQuery(filterChoicesQuery(slug));

  return (
    <div className="in-place">
      <PageTitle>{t('Edit in place')}</PageTitle>
      <h1 className="visually-hidden">{t('Edit in place')}</h1>
      <Loaded query={choices}>
        {({ locales }) => (
          <Loaded query={keys}>
            {(found) =>
              found.length > 0 ? (
                // A pseudo-locale is made from the source text.
                <Keys
                  keys={found}
                  locale={locales.find((code) => code === params.get('locale')) ?? sourceLocale}
                />
              ) : (
                <Empty icon={SearchX} title={t('There is no such key')}>
                  {filters[0]?.name && (
                    <>
                      <code>{filters[0].name}</code>
                      <br />
                    </>
                  )}
                  {t('If it is new in the app, a developer has to push it first.')}
                </Empty>
              )
            }
          </Loaded>
        )}
      </Loaded>
    </div>
  );
}

function Keys({ keys, locale }: { keys: ListedKey[]; locale: string }): ReactNode {
  const [params, update] = useUrlState();
  const navigate = useNavigate();
  const { id } = keys.find((key) => key.id === params.get('key')) ?? keys[0]!;

  return (
    <>
      {keys.length > 1 && (
        <div className="in-place-keys" role="group" aria-labelledby="in-place-keys">
          <p id="in-place-keys" className="muted">
            {t('Several keys fit this text. Choose the one to edit.')}
          </p>
          <div className="row wrap">
            {keys.map((key) => (
              <Button
                key={key.id}
                compact
                aria-pressed={key.id === id}
                onPress={() => update({ key: key.id })}
              >
                <code>
                  {key.namespace === 'default' ? key.name : `${key.namespace}: ${key.name}`}
                </code>
              </Button>
            ))}
          </div>
        </div>
      )}
      <Workbench
        key={`${id} ${locale}`}
        id={id}
        locale={locale}
        autoFocus
        onClose={() => void navigate(`../translate${searchWith({ locale })}`)}
      />
    </>
  );
}
