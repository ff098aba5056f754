import { ID_MARK } from './store.ts';
import type { I18nError } from './types.ts';

export interface ReporterOptions {
  /** The project's `missingKeysUrl`. */
  url: string;
  /** The share of page loads that report, from 0 to 1. Default: all. */
  sampleRate?: number;
  /** How long misses are collected before they are sent, in milliseconds. Default: 5 seconds. */
  delay?: number;
}

/** With this many keys, a request stays within what the service and `keepalive` take. */
const BATCH_KEYS = 100;
const BATCH_CHARACTERS = 16_000;
const MAX_KEYS = 1000;

/** Gives an `onError` handler that sends each missing key to the report, once for each page. */
export function reportMissingKeys({
  url,
  sampleRate = 1,
  delay = 5000,
}: ReporterOptions): (error: I18nError) => void {
  if (Math.random() >= sampleRate) return () => {};
  const seen = new Set<string>();
  let batch: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function send(): void {
    clearTimeout(timer);
    if (batch.length === 0) return;
    // As plain text it needs no preflight. A report that is lost is no loss to the visitor.
    const body = `{"keys":[${batch}]}`;
    fetch(url, { method: 'POST', body, keepalive: true, credentials: 'omit' }).catch(() => {});
    batch = [];
  }
  globalThis.document?.addEventListener('visibilitychange', send);

  return ({ code, key: name, locale, namespaces: [namespace] = [] }) => {
    if (code !== 'missing-key' || !name || namespace === ID_MARK) return;
    const entry = JSON.stringify({ namespace, name, locale, page: globalThis.location?.pathname });
    if (seen.has(entry) || seen.size >= MAX_KEYS || entry.length > BATCH_CHARACTERS) return;
    seen.add(entry);

    if (batch.length === BATCH_KEYS || `${batch}${entry}`.length > BATCH_CHARACTERS) send();
    if (batch.push(entry) === 1) timer = setTimeout(send, delay);
  };
}
