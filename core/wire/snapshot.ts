import type { Bundle } from './cdn.ts';

export interface SnapshotKey {
  id: string;
  namespace: string;
  name: string;
  /** The source text, as ICU. */
  source?: string;
}

/** A release as a build fetches it, and keeps it for when the service is unreachable. */
export interface Snapshot {
  format: 1;
  release: number;
  cdnUrl: string;
  sourceLocale: string;
  markup: 'tags' | 'text';
  extensions: boolean;
  locales: string[];
  betaLocales: string[];
  keys: SnapshotKey[];
  /** By locale, with fallbacks filled in. */
  messages: Record<string, Bundle>;
}
