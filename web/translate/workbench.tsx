import { useQuery } from '@tanstack/react-query';
import { ArrowLeft, ChevronDown, ChevronUp, SearchX } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { hasStatus } from '../api/client.ts';
import { keyQuery, type ListedKey, type Translation } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { Button } from '../ui/button.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Context } from './context.tsx';
import { Editor } from './editor.tsx';
import { useEditing } from './use-editing.ts';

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
  const query = useQuery({
    ...keyQuery(slug, id, locale),
    initialData: listed,
    initialDataUpdatedAt: 0,
  });

  if (query.data === undefined && hasStatus(query.error, 404)) {
    return (
      <Empty
        icon={SearchX}
        title="There is no such key"
        action={<Button onPress={navigation.onClose}>Back to the list</Button>}
      >
        It may have been deleted.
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

function OpenKey({
  listed,
  translation,
  autoFocus,
  onPrevious,
  onNext,
  onClose,
}: Navigation & { listed: ListedKey; translation: Translation }): ReactNode {
  const editing = useEditing(listed, translation);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      if (editing.canSave) editing.save('translated', onNext);
      else if (!editing.isChanged) onNext?.();
    } else if (event.altKey && event.key === 'ArrowDown') onNext?.();
    else if (event.altKey && event.key === 'ArrowUp') onPrevious?.();
    else return;
    event.preventDefault();
  }

  return (
    <div className="workbench" onKeyDown={onKeyDown}>
      <section className="editor" aria-label="Editor">
        <header className="row">
          <span className="narrow-only">
            <Button
              variant="quiet"
              icon={ArrowLeft}
              aria-label="Back to the list"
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
              aria-label="Previous key"
              isDisabled={!onPrevious}
              onPress={onPrevious}
            />
            <Button
              variant="quiet"
              icon={ChevronDown}
              aria-label="Next key"
              isDisabled={!onNext}
              onPress={onNext}
            />
          </div>
        </header>
        <Editor listed={listed} translation={translation} editing={editing} autoFocus={autoFocus} />
      </section>
      <Context listed={listed} translation={translation} editing={editing} />
    </div>
  );
}
