import type { HandOver } from '../runtime/hydration.ts';
import type { Slugs } from '../routing/slugs.ts';

export const PAGE_STATE_ID = 'localoom-state';

/** What the server hook writes into the page. */
export interface PageState extends HandOver {
  slugs?: Slugs;
}

export function readPageState(): PageState | undefined {
  const json = globalThis.document?.getElementById(PAGE_STATE_ID)?.textContent;
  return json ? JSON.parse(json) : undefined;
}
