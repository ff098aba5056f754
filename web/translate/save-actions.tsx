import { CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SavedState, Translation } from '../api/keys.ts';
import { Button } from '../ui/button.tsx';
import type { Editing } from './use-editing.ts';

const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

interface SaveActionsProps {
  translation: Translation;
  editing: Editing;
  /** The pressed button ends up disabled, so the focus needs another place. */
  onSaved: () => void;
}

export function SaveActions({ translation, editing, onSaved }: SaveActionsProps): ReactNode {
  const { text, isChanged, hasError, savingAs } = editing;
  const isBlank = text === '';
  const isAlready = (state: SavedState) =>
    !isChanged && translation.state === state && !translation.outdated && !translation.heldBack;

  function savesAs(state: SavedState, possible: boolean) {
    const isPending = savingAs === state;
    return {
      isPending,
      isDisabled: !isPending && (!possible || savingAs !== undefined),
      onPress: () => editing.save(state, onSaved),
    };
  }

  return (
    <>
      <div className="row wrap">
        <Button variant="primary" {...savesAs('translated', editing.canSave)}>
          Save
        </Button>
        <Button {...savesAs('draft', !isBlank && !isAlready('draft'))}>Save as draft</Button>
        <Button
          icon={CheckCheck}
          {...savesAs('reviewed', !isBlank && !hasError && !isAlready('reviewed'))}
        >
          Mark reviewed
        </Button>
        {isChanged && (
          <Button variant="quiet" onPress={editing.discard}>
            Discard
          </Button>
        )}
      </div>
      {isBlank && (
        <div className="row wrap">
          {translation.text !== null && (
            <Button compact onPress={() => editing.saveNothing(null)}>
              Clear the translation
            </Button>
          )}
          {translation.text === '' ? (
            <span className="muted small">This text is empty on purpose.</span>
          ) : (
            <Button variant="quiet" compact onPress={() => editing.saveNothing('')}>
              Leave empty on purpose
            </Button>
          )}
        </div>
      )}
      <p className="muted small">
        {hasError ? (
          'A text with an error never ships. Fix it, or save it as a draft.'
        ) : (
          <span className="wide-only">
            <kbd>{modifier} Enter</kbd> saves and opens the next key. <kbd>Alt ↓</kbd> skips.
          </span>
        )}
      </p>
    </>
  );
}
