import { writable, type Readable, type Writable } from 'svelte/store';
import type { I18n } from '../runtime/types.ts';

/** Who is reading: the page, or on a server one request. */
export interface Scope {
  current?: string | null;
  /** The latest locale asked for. It differs from `current` while that loads. */
  wanted?: string | null;
  /** The latest switch. */
  switching?: Promise<void>;
  locale: Writable<string | null | undefined>;
  isLoading: Writable<boolean>;
  /** Keeps the catalog's chunks of this locale loaded. */
  reader?: I18n;
}

export function createScope(): Scope {
  return { locale: writable(null), isLoading: writable(false) };
}

export const pageScope: Scope = createScope();

let requestScope: () => Scope | undefined = () => undefined;

export function setRequestScopes(find: typeof requestScope): void {
  requestScope = find;
}

export function currentScope(): Scope {
  return requestScope() ?? pageScope;
}

/** One store for all to import, which gives each subscriber its own scope's. */
export function scoped<Value>(pick: (scope: Scope) => Readable<Value>): Readable<Value> {
  return { subscribe: (run, invalidate) => pick(currentScope()).subscribe(run, invalidate) };
}
