import { CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SavedState, Translation } from '../../api/keys.ts';
import { useCan } from '../../api/membership.ts';
import { T, t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { shortcutLabel, useShortcuts } from '../shortcuts.ts';
import { EMPTY_FORM } from './empty-forms.ts';
import type { Editing } from './use-editing.ts';

interface SaveActionsProps {
  translation: Translation;
  editing: Editing;
  /** The pressed button ends up disabled, so the focus needs another place. */
  onSaved: () => void;
  onNext?: () => void;
}

export function SaveActions({
  translation,
  editing,
  onSaved,
  onNext,
}: SaveActionsProps): ReactNode {
  const { text, isChanged, hasError, savingAs } = editing;
  const mayReview = useCan()('review', translation.locale);
  const isBlank = text === '';
  const isAlready = (state: SavedState): boolean =>
    !isChanged && translation.state === state && !translation.outdated && !translation.heldBack;
  const possible: Record<SavedState, boolean> = {
    translated: editing.canSave,
    draft: !isBlank && !isAlready('draft'),
    reviewed: mayReview && !isBlank && !hasError && !isAlready('reviewed'),
  };

  function saveThen(state: SavedState, then?: () => void): void {
    if (savingAs) return;
    if (possible[state]) editing.save(state, then);
    else if (!isChanged) then?.();
  }
  useShortcuts({
    save: () => saveThen('translated'),
    saveAndNext: () => saveThen('translated', onNext),
    reviewAndNext: () => saveThen('reviewed', onNext),
  });

  function savesAs(state: SavedState) {
    const isPending = savingAs === state;
    return {
      isPending,
      isDisabled: !isPending && (!possible[state] || savingAs !== undefined),
      onPress: () => editing.save(state, onSaved),
    };
  }

  return (
    <div className="save-actions">
      <div className="row wrap">
        <Button variant="primary" {...savesAs('translated')}>
          {t('Save')}
        </Button>
        <Button {...savesAs('draft')}>{t('Save as draft')}</Button>
        {mayReview && (
          <Button icon={CheckCheck} {...savesAs('reviewed')}>
            {t('Mark reviewed')}
          </Button>
        )}
        {isChanged && (
          <Button variant="quiet" onPress={editing.discard}>
            {t('Discard')}
          </Button>
        )}
        {isBlank && translation.text !== null && (
          <Button variant="quiet" onPress={() => editing.saveNothing(null)}>
            {t('Clear the translation')}
          </Button>
        )}
        {isBlank && translation.text !== '' && (
          <Button variant="quiet" onPress={() => editing.saveNothing('')}>
            {t('Leave empty on purpose')}
          </Button>
        )}
      </div>
      <p className="muted small">
        <Hint editing={editing} isEmpty={isBlank && translation.text === ''} />
      </p>
    </div>
  );
}

function Hint({ editing, isEmpty }: { editing: Editing; isEmpty: boolean }): ReactNode {
  if (isEmpty) return t('This text is empty on purpose.');
  if (editing.problems[0]?.code === EMPTY_FORM) return t('Fill in the last form, or save a draft.');
  if (editing.hasError)
    return t('A text with an error never ships. Fix it, or save it as a draft.');
  const keys = {
    save: <kbd>{shortcutLabel('saveAndNext')}</kbd>,
    skip: <kbd>{shortcutLabel('next')}</kbd>,
  };
  return (
    <span className="wide-only">
      <T id="{save} saves and opens the next key. {skip} skips." values={keys} />
    </span>
  );
}
