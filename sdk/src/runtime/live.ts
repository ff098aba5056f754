import type { I18n } from './types.ts';

export interface WatchOptions {
  /** In milliseconds; 0 for no polling. Default: a minute. */
  interval?: number;
  /** Whether to look when the window gets the focus. Default: yes. */
  onFocus?: boolean;
}

/** Looks for a newer release. With the plugin, only the bundles that changed are downloaded. */
export async function refresh(i18n: I18n): Promise<void> {
  const { loads, inUse, users, fill } = i18n.store;
  for (const id in loads) delete loads[id];
  // A server shows other locales too. One that fails now is tried again by its next request.
  const others = Object.keys(users).filter((locale) => users[locale] && locale !== i18n.locale);
  await Promise.all([
    i18n.loadNamespace([...inUse]),
    ...others.map((locale) => fill?.(locale, [...inUse]).catch(() => {})),
  ]);
}

/** Keeps a page or a server up to date with publishes. Gives a function that stops it. */
export function watchReleases(
  i18n: I18n,
  { interval = 60_000, onFocus = true }: WatchOptions = {},
): () => void {
  let running: Promise<void> | undefined;
  function look(): void {
    if (globalThis.document?.hidden) return;
    running ??= refresh(i18n).finally(() => (running = undefined));
  }

  const timer = interval > 0 ? setInterval(look, interval) : undefined;
  // In Node, polling alone must not keep the process alive.
  timer?.unref?.();
  if (onFocus) globalThis.addEventListener?.('focus', look);

  return () => {
    clearInterval(timer);
    globalThis.removeEventListener?.('focus', look);
  };
}
