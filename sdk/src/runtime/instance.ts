import type { BodyWithLocales, CompiledMessage } from '../../../core/wire/compiled-message.ts';
import { textDirection } from './match-locale.ts';
import { own } from './records.ts';
import { bodyOf, createRender, type Render } from './render.ts';
import { report } from './report.ts';
import { bundlesOf, hashedName, ID_MARK, notify, resolveLocale, type Store } from './store.ts';
import type { I18n, I18nOptions, Namespaces, RenderTag, Translate, Values } from './types.ts';

/** One reader of a store: a locale, and the functions that render in it. */
export function createInstance(store: Store, options: I18nOptions): I18n {
  const { root = globalThis.document?.documentElement } = options;
  const listeners = new Set<() => void>();
  let locale: string;
  let render: Render;
  let isLoading: boolean;
  let switches = 0;

  function show(wanted: string): void {
    if (locale) store.users[locale]!--;
    locale = resolveLocale(store, wanted);
    store.users[locale] ??= 0;
    store.users[locale]!++;
    render = createRender(options, [locale, store.sourceLocale, 'en']);
    if (root) {
      root.lang = locale;
      root.dir = textDirection(locale);
    }
    notify(listeners);
  }

  /** Gives the locale to show: after a failure the present one, backed by the source locale. */
  async function load(wanted: string, names: string[]): Promise<string | undefined> {
    try {
      await store.fill?.(wanted, names);
      return wanted;
    } catch (cause) {
      report(options, { code: 'load-failed', locale: wanted, cause });
      await store.fill!(store.sourceLocale, names).catch(() => {});
    }
  }

  async function setLocale(wanted: string): Promise<void> {
    const turn = ++switches;
    isLoading = !!store.fill;
    notify(listeners);

    let names: string[];
    let loaded: string | undefined;
    // A lazy chunk may come into use meanwhile.
    do {
      names = [...store.inUse];
      loaded = await load(wanted, names);
    } while (names.length < store.inUse.size);

    if (turn === switches) {
      isLoading = false;
      show(loaded ?? locale);
    }
  }

  async function loadNamespace(namespaces: Namespaces): Promise<void> {
    const names = [namespaces].flat();
    for (const name of names) store.inUse.add(name);
    await load(locale, names);
    // The load may have told which locales there are.
    show(locale);
    // Also after a failure, so that a miss does not ask again at every render.
    for (const name of names) bundlesOf(store, locale)[name] ??= {};
  }

  function lookUp(from: string, namespace: string, key: string): CompiledMessage | undefined {
    const bundles = bundlesOf(store, from);
    const id = own(store.ids[namespace], key);
    return (
      (id && own(bundles[ID_MARK], id)) ??
      own(bundles[namespace], key) ??
      own(bundles[namespace], hashedName(key))
    );
  }

  /** A miss loads the namespaces that may hold the key, and is an error once they are there. */
  function find(namespaces: string[], key: string): CompiledMessage {
    if (key[0] === ID_MARK) return find([ID_MARK], key.slice(1));

    let loading: Promise<void> | undefined;
    let fallback: CompiledMessage | undefined;

    for (const namespace of namespaces) {
      const message = lookUp(locale, namespace, key);
      if (message !== undefined) return message;
      // A name with an ID has its message in a chunk, or nowhere.
      if (
        store.fill &&
        namespace !== ID_MARK &&
        !own(store.ids[namespace], key) &&
        !bundlesOf(store, locale)[namespace]
      ) {
        loading = loadNamespace(namespace);
      }
      fallback ??= lookUp(store.sourceLocale, namespace, key);
    }

    if (loading) loading.then(() => find(namespaces, key));
    else report(options, { code: 'missing-key', locale, key, namespaces });
    return { plural: store.sourceLocale, body: bodyOf(fallback ?? key) };
  }

  function partsOf(
    message: CompiledMessage,
    key: string,
    values?: Values,
    renderTag?: RenderTag,
  ): unknown[] {
    return render(
      bodyOf(message),
      [],
      [key, Object(values), message as BodyWithLocales, renderTag],
    );
  }

  function scope(namespaces: Namespaces = 'default'): Translate {
    const names = [namespaces].flat();

    const rich = (key: string, values?: Values, renderTag?: RenderTag): unknown[] =>
      partsOf(find(names, `${key}`), key, values, renderTag);

    function t(key: string, values?: Values): string {
      const message = find(names, `${key}`);
      // Most messages are plain text.
      return typeof message === 'string' ? message : partsOf(message, key, values).join('');
    }
    t.rich = rich;
    return (t.t = t as Translate);
  }

  show(options.locale);

  return {
    ...scope(),
    get locale() {
      return locale;
    },
    get isLoading() {
      return isLoading;
    },
    ready: setLocale(options.locale),
    scope,
    forLocale: (locale) => createInstance(store, { ...options, locale, root: null }),
    setLocale,
    loadNamespace,
    subscribe(listener) {
      listeners.add(listener);
      store.listeners.add(listener);
      return () => {
        listeners.delete(listener);
        store.listeners.delete(listener);
      };
    },
    store,
    options,
  };
}
