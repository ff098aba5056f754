import type { Markup } from '../segment.ts';

export interface SourceText {
  /** In the provider's markup. */
  text: string;
  /** What a person would want to know about it. */
  note: string;
}

export interface Languages {
  source: string;
  target: string;
}

/** A provider as one project has set it up. */
export interface Connection {
  key?: string;
  model: string;
  instructions: string;
  /** Posts JSON to a path under the URL. Any answer but a success throws a `ProviderFault`. */
  post(path: string, body: object, headers?: Record<string, string>): Promise<unknown>;
}

export interface Provider {
  name: string;
  markup: Markup;
  /** The most that one request holds. */
  limits: { texts: number; characters: number };
  /** Gives a string for each text, in their order. The caller checks that it did. */
  translate(texts: SourceText[], languages: Languages, connection: Connection): Promise<unknown>;
}

/**
 * - `rate-limit`, `unavailable`: the same request may work later.
 * - `refused`: a smaller request, or one with other texts, may work.
 * - `quota`, `settings`: nothing works until a person acts.
 */
export type FaultKind = 'rate-limit' | 'unavailable' | 'refused' | 'quota' | 'settings';

/** Its message is a sentence for the dashboard. */
export class ProviderFault extends Error {
  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

export function isFault(error: unknown, ...kinds: FaultKind[]): error is ProviderFault {
  return error instanceof ProviderFault && kinds.includes(error.kind);
}
