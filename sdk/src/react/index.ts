'use client';

import {
  cloneElement,
  createContext,
  createElement,
  Fragment,
  isValidElement,
  useContext,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type {
  DefaultScope,
  KindsWith,
  SourceText,
  ValuesField,
} from '../runtime/typed-messages.ts';
import type {
  I18n,
  MessageKey,
  Namespaces,
  RenderTag,
  Translate,
  Values,
} from '../runtime/types.ts';

const I18nContext = createContext<I18n | null>(null);

export function I18nProvider(props: { i18n: I18n; children?: ReactNode }): ReactElement {
  return createElement(I18nContext.Provider, { ...props, value: props.i18n });
}

/** Each component subscribes by itself: a changing context would undo pending hydration. */
function useInstance(): [I18n, string] {
  const i18n = useContext(I18nContext)!;
  if (process.env.NODE_ENV !== 'production' && !i18n) {
    throw new Error('useT, useLocale and <T> need an <I18nProvider i18n={…}> above them.');
  }
  const readState = (): string => i18n.locale + i18n.isLoading + i18n.store.version;
  return [i18n, useSyncExternalStore(i18n.subscribe, readState, readState)];
}

/** Gives a new function whenever its results may differ, so it is safe in dependency lists. */
export function useT<const Scope extends Namespaces = DefaultScope>(
  namespaces?: Scope,
): Translate<Scope> {
  const [i18n, state] = useInstance();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the list is compared by its content
  return useMemo(() => i18n.scope(namespaces), [i18n, state, `${namespaces}`]);
}

export function useLocale(): Pick<I18n, 'locale' | 'isLoading' | 'setLocale'> {
  return { ...useInstance()[0] };
}

/** A tag takes an element, or a function of its children. */
type Tag = ReactElement | ((children: ReactNode, attributes: Values) => ReactNode);

export type TProps<Scope = 'default', Key = MessageKey<Scope>> = {
  id: Key;
  namespaces?: Scope;
} & ValuesField<Scope, Key, KindsWith<ReactNode, Tag>>;

export function T<
  Key extends MessageKey<Scope>,
  const Scope extends Namespaces = DefaultScope,
  _Source = SourceText<Scope, Key>,
>({ id, values, namespaces }: TProps<Scope, Key>): ReactElement {
  return fragment(useT(namespaces).rich(id, values, renderTag));
}

/** The app's own props win over a message's attributes. */
const renderTag: RenderTag = (value, children, attributes) =>
  isValidElement<Values>(value)
    ? cloneElement(value, { ...attributes, ...value.props }, ...(children as ReactNode[]))
    : (value as (children: ReactNode, attributes?: Values) => ReactNode)(
        children.some(isValidElement) ? fragment(children) : (children as ReactNode),
        attributes,
      );

/** Spread, because React asks for keys in an array. */
const fragment = (parts: unknown[]): ReactElement =>
  createElement(Fragment, null, ...(parts as ReactNode[]));
