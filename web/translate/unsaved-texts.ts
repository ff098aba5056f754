/** What was typed, and the version that it was typed over, so that a conflict is still noticed. */
export interface UnsavedText {
  text: string;
  baseVersion: number;
}

const prefix = 'localoom.unsaved.';

// Storage can be full or switched off. The editor works without it.
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function recallUnsaved(slot: string): UnsavedText | undefined {
  return attempt(() => JSON.parse(localStorage.getItem(prefix + slot) ?? '') as UnsavedText);
}

export function rememberUnsaved(slot: string, unsaved: UnsavedText | undefined): void {
  attempt(() => {
    if (unsaved) localStorage.setItem(prefix + slot, JSON.stringify(unsaved));
    else localStorage.removeItem(prefix + slot);
  });
}
