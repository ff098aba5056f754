import { CopyPlus } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import type { ListedKey, Translation } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { Button } from '../ui/button.tsx';
import { localeName } from '../ui/format.ts';
import { MessageText } from '../ui/message-text.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Conflict } from './conflict.tsx';
import { MessageInput } from './message-input.tsx';
import { ProblemList } from './problem-list.tsx';
import { SaveActions } from './save-actions.tsx';
import { StateBadges } from './state-badges.tsx';
import type { Editing } from './use-editing.ts';

interface EditorProps {
  listed: ListedKey;
  translation: Translation;
  editing: Editing;
  autoFocus: boolean;
}

export function Editor({
  listed: { source },
  translation,
  editing,
  autoFocus,
}: EditorProps): ReactNode {
  const { sourceLocale } = useProject();
  const { locale } = translation;
  const input = useRef<HTMLTextAreaElement>(null);
  const problemsId = useId();

  function replaceText(text: string): void {
    editing.setText(text);
    input.current?.focus();
  }

  return (
    <div className="editor-body stack">
      {locale !== sourceLocale && (
        <div className="editor-source">
          <div className="editor-label row">
            <h3>{localeName(sourceLocale)} · source</h3>
            <span className="push">
              {source && (
                <Button variant="quiet" compact icon={CopyPlus} onPress={() => replaceText(source)}>
                  Copy source
                </Button>
              )}
            </span>
          </div>
          {source === null ? (
            <p className="muted">This key has no source text yet.</p>
          ) : (
            <MessageText locale={sourceLocale}>{source}</MessageText>
          )}
        </div>
      )}
      <div>
        <div className="editor-label row">
          <h3>
            {localeName(locale)}
            {locale === sourceLocale && ' · source'}
          </h3>
          <span className="push" role="status">
            {editing.isChanged ? 'Not saved yet' : editing.isSaved && 'Saved'}
          </span>
          {!editing.isChanged && <StateBadges translation={translation} />}
        </div>
        <MessageInput
          ref={input}
          label={`Text in ${localeName(locale)}`}
          locale={locale}
          value={editing.text}
          onChange={editing.setText}
          problems={editing.problems}
          describedBy={problemsId}
          autoFocus={autoFocus}
        />
        <ProblemList id={problemsId} problems={editing.problems} onFix={replaceText} />
      </div>
      <ErrorNotice error={editing.error} />
      {editing.inConflict ? (
        <Conflict theirs={translation} editing={editing} />
      ) : (
        <SaveActions
          translation={translation}
          editing={editing}
          onSaved={() => input.current?.focus()}
        />
      )}
    </div>
  );
}
