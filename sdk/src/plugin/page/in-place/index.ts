/**
 * Runs in the page in development and in a preview build. The editor is the dashboard's own, in a
 * window of its own, so the page holds no token and saves nothing.
 */
import { refresh } from '../../../runtime/live.ts';
import type { I18n, I18nOptions } from '../../../runtime/types.ts';
import { findKeys, type Found } from './find-keys.ts';
import { loadedMessages, type LocalKeys, noteAskedKeys } from './loaded-messages.ts';
import { watchPointer } from './pointer.ts';
import type { ShownText } from './shown-texts.ts';

export interface InPlaceSettings {
  editorUrl: string;
  /** Only in a build. In development, the bundler brings each saved text. */
  localKeys?: LocalKeys;
}

type Hit = Found & { i18n: I18n };

const POLL_MS = 500;
const EDITOR_WIDTH = 540;
/** An app may make an instance for each render. */
const KEPT_INSTANCES = 10;

/** The newest first. */
let instances: I18n[] = [];
let timer: ReturnType<typeof setInterval> | undefined;

export function editable(
  createI18n: (options: I18nOptions) => I18n,
  settings: InPlaceSettings,
): typeof createI18n {
  return (options) => {
    const i18n = createI18n(options);
    if (typeof document === 'undefined' || options.messages) return i18n;
    if (instances.length === 0) {
      watchPointer(
        (texts) => find(texts, settings),
        (hit) => edit(hit, settings),
      );
    }
    instances = [i18n, ...instances].slice(0, KEPT_INSTANCES);
    noteAskedKeys(i18n);
    return i18n;
  };
}

function find(texts: ShownText[], { localKeys }: InPlaceSettings): Hit | undefined {
  for (const i18n of instances) {
    const found = findKeys(texts, loadedMessages(i18n, localKeys));
    if (found) return { ...found, i18n };
  }
  return undefined;
}

function edit({ keys, holder, i18n }: Hit, { editorUrl, localKeys }: InPlaceSettings): void {
  const query = new URLSearchParams({ locale: i18n.locale, keys: JSON.stringify(keys) });
  // On the side where it hides less of the text.
  const text = holder.getBoundingClientRect();
  const left = text.left + text.right > innerWidth ? screenX : screenX + outerWidth - EDITOR_WIDTH;
  const shape = `popup,width=${EDITOR_WIDTH},height=${innerHeight},left=${left},top=${screenY}`;
  const editor = open(`${editorUrl}?${query}`, 'localoom-editor', shape);
  editor?.focus();
  if (editor && localKeys) followSaves(i18n, editor);
}

/** Reads the preview channel while the editor is open. */
function followSaves(i18n: I18n, editor: Window): void {
  let running: Promise<void> | undefined;
  const look = (): void => void (running ??= refresh(i18n).finally(() => (running = undefined)));

  // Single sign-on cuts the tie to the window, which then seems closed.
  if (timer === undefined) addEventListener('focus', look);
  clearInterval(timer);
  timer = setInterval(() => {
    if (editor.closed) clearInterval(timer);
    if (!document.hidden) look();
  }, POLL_MS);
}
