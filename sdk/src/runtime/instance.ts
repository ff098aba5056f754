import type { BodyWithLocales, CompiledMessage } from '../../../core/wire/compiled-message.ts';
import { textDirection } from './match-locale.ts';
import { render, type Renderer } from './render.ts';
import { report } from './report.ts';
import {
  addBundle,
  addNamespace,
  bundleOf,
  BY_ID,
  ID_MARK,
  loadLocale,
  notify,
  resolveLocale,
  type Store,
} from './store.ts';
import type { I18n, I18nOptions, Namespaces, RenderTag, Translate, Values } from './types.ts';

/** One reader of a store: a locale, and the functions that render in it. */
export function createInstance(store: Store, options: I18nOptions): I18n {
  const { root = globalThis.document?.documentElement } = options;
  const canLoad = !!(store.cdnUrl ?? store.baseUrl);
  let locale: string;
  let sourceLocale: string;
  let renderer: Renderer;
  let isLoading = canLoad;
  let switches = 0;

  function show(wanted: string): void {
    if (locale) store.users[locale]!--;
    locale = resolveLocale(store, wanted);
    store.users[locale] = (store.users[locale] ?? 0) + 1;
    sourceLocale = resolveLocale(store, '');
    renderer = { options, chain: [locale, sourceLocale, 'en'], formats: new WeakMap() };
    if (root) Object.assign(root, { lang: locale, dir: textDirection(locale) });
  }

  /** Whether it worked. */
  function load(wanted: string, names?: string[]): Promise<unknown> {
    return loadLocale(store, wanted, names).catch((cause) =>
      report(options, { code: 'load-failed', locale: wanted, cause }),
    );
  }

  /** After a failure, the source locale's messages stand in until a later load works. */
  async function loadShown(names?: string[]): Promise<void> {
    if (!(await load(locale, names))) await loadLocale(store, '', names).catch(() => {});
    // The load may have told which locales there are.
    show(locale);
    if (!names && !switches) isLoading = false;
    notify(store);
  }

  async function setLocale(wanted: string): Promise<void> {
    const turn = ++switches;
    isLoading = true;
    notify(store);

    let loaded: unknown;
    let inUse: number;
    // A lazy chunk may come into use meanwhile.
    do {
      inUse = store.inUse.size;
      loaded = await load(wanted);
    } while (loaded && inUse < store.inUse.size);

    if (turn === switches) {
      if (loaded) show(wanted);
      isLoading = false;
      notify(store);
    }
  }

  async function loadNamespace(namespaces: Namespaces): Promise<void> {
    const names = [namespaces].flat();
    for (const name of names) addNamespace(store, name);
    await loadShown(names);
    // Also after a failure, so that a miss does not ask again at every render.
    for (const name of names) bundleOf(store, locale, name);
  }

  function lookUp(from: string, namespace: string, key: string): CompiledMessage | undefined {
    const bundles = store.messages[from];
    const id = store.ids[namespace]?.[key];
    return (id && bundles?.[BY_ID]?.[id]) ?? bundles?.[namespace]?.[key];
  }

  /** A miss loads the namespaces that may hold the key, and is an error once they are there. */
  function find(scope: string[], key: string): CompiledMessage {
    const isId = key[0] === ID_MARK;
    const namespaces = isId ? [BY_ID] : scope;
    let loading: Promise<void> | undefined;
    let fallback: CompiledMessage | undefined;

    for (const namespace of namespaces) {
      const message = lookUp(locale, namespace, key);
      if (message !== undefined) return message;
      if (canLoad && !isId && !store.messages[locale]?.[namespace])
        loading ??= loadNamespace(scope);
      fallback ??= lookUp(sourceLocale, namespace, key);
    }

    if (loading) void loading.then(() => find(scope, key));
    else report(options, { code: 'missing-key', locale, key, namespaces });
    return { plural: sourceLocale, ...withBody(fallback ?? key.replace(ID_MARK, '')) };
  }

  function scope(namespaces: Namespaces): Translate {
    const names = [namespaces].flat();
    const rich = (key: string, values?: Values, renderTag?: RenderTag): unknown[] =>
      render(renderer, key, withBody(find(names, `${key}`)), Object(values), renderTag);
    const t = (key: string, values?: Values): string => rich(key, values).join('');
    return Object.assign(t, { rich, t: t as Translate });
  }

  show(options.locale);
  if (options.messages) addBundle(store, locale!, 'default', options.messages);
  const t = scope('default');

  return {
    get locale() {
      return locale;
    },
    get isLoading() {
      return isLoading;
    },
    ready: loadShown(),
    t,
    rich: t.rich,
    scope,
    forLocale: (wanted) =>
      createInstance(store, { ...options, locale: wanted, messages: undefined, root: null }),
    setLocale,
    loadNamespace,
    addMessages(to, messages, namespace = 'default') {
      addBundle(store, resolveLocale(store, to), namespace, messages);
    },
    subscribe(listener) {
      store.listeners.add(listener);
      return () => store.listeners.delete(listener);
    },
    store,
  };
}

function withBody(message: CompiledMessage): BodyWithLocales {
  return typeof message === 'string' || Array.isArray(message) ? { body: message } : message;
}
