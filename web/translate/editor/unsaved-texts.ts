import { recall, remember } from '../stored.ts';

/** What was typed, and the version that it was typed over, so that a conflict is still noticed. */
export interface UnsavedText {
  text: string;
  baseVersion: number;
}

export function recallUnsaved(slot: string): UnsavedText | undefined {
  return recall(`unsaved.${slot}`);
}

export function rememberUnsaved(slot: string, unsaved: UnsavedText | undefined): void {
  remember(`unsaved.${slot}`, unsaved);
}
