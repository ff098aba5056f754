/** Runs in the page during development: keys keep their names, and a locale loads as a whole. */
import type { Bundle } from '../../../../core/wire/cdn.ts';
import { createI18n as createPlain } from '../../runtime/index.ts';
import { createInstance } from '../../runtime/instance.ts';
import {
  addBundle,
  bundlesOf,
  createStore,
  ID_MARK,
  once,
  resolveLocale,
  type Store,
} from '../../runtime/store.ts';
import type { I18n, I18nOptions } from '../../runtime/types.ts';

type Bundles = Record<string, Bundle>;
type Loaders = Record<string, () => Promise<{ default: Bundles }>>;

const store: Store = createStore({
  sourceLocale: 'en',
  fill: (wanted) => load(resolveLocale(store, wanted)),
});
/** What each locale got last, apart from what the app added itself. */
const given = new Map<string, Bundles>();
let loaders: Loaders = {};

function load(locale: string): Promise<void> {
  return once(store, locale, async () => {
    const current = loaders;
    const bundles = (await current[locale]?.())?.default ?? {};
    if (current !== loaders) return load(locale);

    for (const [namespace, bundle] of Object.entries(given.get(locale) ?? {})) {
      for (const name of Object.keys(bundle)) delete bundlesOf(store, locale)[namespace]?.[name];
    }
    // An import of `$locales/de` has put its texts there, and they would hide the newer ones.
    delete bundlesOf(store, locale)[ID_MARK];
    given.set(locale, bundles);
    for (const [namespace, bundle] of Object.entries(bundles)) {
      addBundle(store, locale, namespace, { ...bundle });
    }
  });
}

/** Called at the start, and after every edit. */
export function update(sourceLocale: string, byLocale: Loaders): void {
  loaders = byLocale;
  store.sourceLocale = sourceLocale;
  store.locales = Object.keys(byLocale);
  for (const id in store.loads) delete store.loads[id];
  for (const locale of given.keys()) load(locale).catch(console.error);
}

/** A unit test that brings its own messages gets them. */
export function createI18n(options: I18nOptions): I18n {
  return options.messages ? createPlain(options) : createInstance(store, options);
}
