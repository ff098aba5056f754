import type { CompiledMessage } from './compiled-message.ts';

/** `/index.json` */
export interface CdnIndex {
  release: number;
  sourceLocale: string;
  locales: string[];
  /** Published like the others, but not to be offered to visitors. */
  betaLocales: string[];
  namespaces: string[];
}

/** `/builds/{build}/{locale}.json`: the chunks whose bundle differs from the built-in copy. */
export interface Manifest {
  /** The release that last changed this locale. */
  release: number;
  chunks: Record<string, string>;
}

/** `/bundles/{hash}.json` by compact ID, and `/compiled/{locale}/{namespace}.json` by key name. */
export type Bundle = Record<string, CompiledMessage>;
