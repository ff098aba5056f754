import type { ExtractedKey } from './collect-keys.ts';

export type Status = 'new' | 'differs' | 'present';

/** How a key stands to the source text that is stored for it. */
export function statusOf(key: ExtractedKey, stored: string | null | undefined): Status {
  if (stored == null) return 'new';
  if (!key.hasDefault || stored === key.source.text) return 'present';
  return stored === '' ? 'new' : 'differs';
}

export function isTaken(key: ExtractedKey, status: Status, overwrite?: boolean): boolean {
  return !key.isBroken && (status === 'new' || (status === 'differs' && overwrite === true));
}

/** Whether the key's name makes a poor text, as `cart.total` and `saveButton` do. */
export function lacksText({ name, hasDefault }: ExtractedKey): boolean {
  return !hasDefault && !/\s/.test(name) && /\w[._:/]\w|^[a-z]+[A-Z]/.test(name);
}
