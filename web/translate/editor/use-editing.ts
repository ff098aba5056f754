import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { accountQuery } from '../../api/account.ts';
import { hasStatus } from '../../api/client.ts';
import {
  saveTranslation,
  type ListedKey,
  type SavedState,
  type Translation,
} from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { recallUnsaved, rememberUnsaved } from './unsaved-texts.ts';
import { useChecks, type Checks } from './use-checks.ts';

export interface Editing extends Checks {
  text: string;
  setText: (text: string) => void;
  isChanged: boolean;
  hasError: boolean;
  /** Someone else saved while this text was being typed. */
  inConflict: boolean;
  /** Whether saving as translated is possible and would change anything. */
  canSave: boolean;
  save: (state: SavedState, onSaved?: () => void) => void;
  /** Withdraws the translation (null), or makes it empty on purpose. */
  saveNothing: (text: null | '') => void;
  /** Ends a conflict in favour of the typed text. */
  keepMine: () => void;
  discard: () => void;
  savingAs: SavedState | undefined;
  isSaved: boolean;
  error: Error | null;
}

interface Save {
  text: string | null;
  state: SavedState;
}

/** What is typed over one translation. It outlives the page until it is saved or discarded. */
export function useEditing(key: ListedKey, current: Translation, asIcu: boolean): Editing {
  const { slug } = useProject();
  const account = useQuery(accountQuery).data;
  // The creation time tells this key from one that had its ID in a deleted project of that slug.
  const slot = [account?.email, slug, key.id, key.createdAt, current.locale].join(' ');
  const [typed, setTyped] = useState(() => recallUnsaved(slot));

  const unsaved = typed && typed.text !== (current.text ?? '') ? typed : undefined;
  const text = unsaved?.text ?? current.text ?? '';
  const baseVersion = unsaved?.baseVersion ?? current.version;
  useEffect(() => rememberUnsaved(slot, unsaved), [slot, unsaved]);

  const saving = useMutation({
    mutationFn: (save: Save) => saveTranslation(slug, key.id, current.locale, baseVersion, save),
    onSuccess(saved) {
      const savedText = saved.text ?? '';
      // The editor may be closed by now, and the storage must still follow.
      if (recallUnsaved(slot)?.text === savedText) rememberUnsaved(slot, undefined);
      // Whatever was typed during the save now builds on it.
      setTyped((now) =>
        now && now.text !== savedText ? { text: now.text, baseVersion: saved.version } : undefined,
      );
    },
  });

  // Typing that ends at the saved text is no edit, and must not turn into a conflict later.
  if (typed && !unsaved && !saving.isPending) setTyped(undefined);

  const checks = useChecks(key, current, text, asIcu);
  const hasError = checks.problems.some(({ severity }) => severity === 'error');
  const inConflict = baseVersion !== current.version && !saving.isPending;
  const needsSaving =
    Boolean(unsaved) || current.state === 'draft' || current.outdated || current.heldBack;

  return {
    ...checks,
    text,
    isChanged: unsaved !== undefined,
    hasError,
    inConflict,
    canSave: needsSaving && text !== '' && !hasError && !inConflict && !saving.isPending,
    savingAs: saving.isPending ? saving.variables.state : undefined,
    isSaved: saving.isSuccess && !unsaved,
    error: inConflict && hasStatus(saving.error, 412) ? null : saving.error,
    setText: (text) => setTyped({ text, baseVersion }),
    save: (state, onSaved) => saving.mutate({ text, state }, { onSuccess: () => onSaved?.() }),
    saveNothing: (text) => saving.mutate({ text, state: 'translated' }),
    keepMine() {
      saving.reset();
      setTyped({ text, baseVersion: current.version });
    },
    discard() {
      saving.reset();
      setTyped(undefined);
    },
  };
}
