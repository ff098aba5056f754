import { useQuery } from '@tanstack/react-query';
import { ArrowLeft, ChevronDown, ChevronUp, SearchX } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { hasStatus } from '../api/client.ts';
import { keyQuery, translationIn, type ListedKey, type Translation } from '../api/keys.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Context } from './context/context.tsx';
import { Editor } from './editor/editor.tsx';
import { useEditing } from './editor/use-editing.ts';
import { useInputs } from './editor/use-inputs.ts';
import { recall, remember } from './stored.ts';

interface Navigation {
  autoFocus: boolean;
  onPrevious?: () => void;
  onNext?: () => void;
  onClose: () => void;
}

interface WorkbenchProps extends Navigation {
  id: string;
  locale: string;
  /** The list's copy, shown until a fresh one arrives. */
  listed?: ListedKey;
}

/** The editor and context columns for one key in one locale. */
export function Workbench({ id, locale, listed, ...navigation }: WorkbenchProps): ReactNode {
  const { slug } = useProject();
  const translation = listed && translationIn(listed, locale);
  const query = useQuery({
    ...keyQuery(slug, id, locale),
    initialData: translation && { ...listed, translation },
    initialDataUpdatedAt: 0,
  });

  if (hasStatus(query.error, 404)) {
    return (
      <Empty
        icon={SearchX}
        title={t('There is no such key')}
        action={<Button onPress={navigation.onClose}>{t('Back to the list')}</Button>}
      >
        {t('It may have been deleted. A deleted key can be restored from the list.')}
      </Empty>
    );
  }
  return (
    <Loaded query={query}>
      {(key) =>
        key.translation && <OpenKey listed={key} translation={key.translation} {...navigation} />
      }
    </Loaded>
  );
}

interface OpenKeyProps extends Navigation {
  listed: ListedKey;
  translation: Translation;
}

function OpenKey({
  listed,
  translation,
  autoFocus,
  onPrevious,
  onNext,
  onClose,
}: OpenKeyProps): ReactNode {
  const { markup, extensions, sourceLocale } = useProject();
  const { locale } = translation;
  const [prefersIcu, setPrefersIcu] = useState(() => recall('icu') === true);
  const container = useRef<HTMLDivElement>(null);
  const editing = useEditing(listed, translation, prefersIcu);
  const isSource = locale === sourceLocale;
  const inputs = useInputs(editing, {
    container,
    context: {
      locale,
      markup,
      extensions,
      source: editing.source,
      supplied: editing.supplied,
      isSource,
    },
    isReadOnly: !useCan()('translate', locale),
    autoFocus,
    prefersIcu,
    setPrefersIcu(prefers) {
      setPrefersIcu(prefers);
      remember('icu', prefers);
    },
  });

  return (
    <div className="workbench">
      <div>
        <section className="editor" aria-label={t('Editor')}>
          <header className="row">
            <span className="back">
              <Button
                variant="quiet"
                icon={ArrowLeft}
                aria-label={t('Back to the list')}
                onPress={onClose}
              />
            </span>
            <h2>
              <code>{listed.name}</code>
            </h2>
            <div className="row push">
              <Button
                variant="quiet"
                icon={ChevronUp}
                aria-label={t('Previous key')}
                isDisabled={!onPrevious}
                onPress={onPrevious}
              />
              <Button
                variant="quiet"
                icon={ChevronDown}
                aria-label={t('Next key')}
                isDisabled={!onNext}
                onPress={onNext}
              />
            </div>
          </header>
          <Editor
            listed={listed}
            translation={translation}
            editing={editing}
            inputs={inputs}
            inputsRef={container}
            onNext={onNext}
          />
        </section>
        <Context
          listed={listed}
          translation={translation}
          editing={editing}
          input={inputs.isReadOnly ? undefined : inputs}
        />
      </div>
    </div>
  );
}
