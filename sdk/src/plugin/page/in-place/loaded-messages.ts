import { ID_MARK } from '../../../runtime/store.ts';
import type { I18n, Translate } from '../../../runtime/types.ts';
import type { KeyReference, LoadedMessage } from './find-keys.ts';

/** By ID, the keys that the service had not released when the app was built. */
export type LocalKeys = Record<string, { namespace: string; name: string }>;

/** The names, and IDs behind their mark, that `t` was called with. */
const asked = new Set<string>();

export function noteAskedKeys(i18n: I18n): void {
  const { scope } = i18n;
  const { t, rich } = noting(i18n.t);
  Object.assign(i18n, { t, rich, scope: (namespaces?: string) => noting(scope(namespaces)) });
}

function noting(original: Translate<string>): Translate<string> {
  const noted =
    <Rest extends unknown[], Result>(call: (key: string, ...rest: Rest) => Result) =>
    (key: string, ...rest: Rest): Result => {
      asked.add(key);
      return call(key, ...rest);
    };
  const t = noted(original);
  return Object.assign(t, { rich: noted(original.rich), t: t as Translate<string> });
}

/** Without `localKeys`, as in development, the page's IDs mean nothing to the service. */
export function loadedMessages({ store, locale }: I18n, localKeys?: LocalKeys): LoadedMessage[] {
  const loaded: LoadedMessage[] = [];
  const { [ID_MARK]: byId = {}, ...byName } = store.messages[locale] ?? {};
  const askedIds = new Set(
    Object.values(store.ids).flatMap((ids) =>
      Object.keys(ids).flatMap((name) => (asked.has(name) ? ids[name]! : [])),
    ),
  );

  for (const [id, message] of localKeys ? Object.entries(byId) : []) {
    const key: KeyReference = Object.hasOwn(localKeys!, id) ? localKeys![id]! : { id };
    loaded.push({ key, message, isUsed: asked.has(ID_MARK + id) || askedIds.has(id) });
  }
  for (const [namespace, bundle] of Object.entries(byName)) {
    for (const [name, message] of Object.entries(bundle)) {
      const isHashed = name.startsWith(ID_MARK);
      if (!isHashed) loaded.push({ key: { namespace, name }, message, isUsed: asked.has(name) });
    }
  }
  return loaded;
}
