import type { Node } from 'oxc-parser';
import { unwrap } from '../sources/syntax.ts';
import { type Known, type Library, record, type Site, type Value } from '../sources/value.ts';
import { type ElementSite, type LibraryReading, literalAt, writtenFields } from './mention.ts';
import { transContent } from './trans-content.ts';

/** What a `t` is bound to. Undefined where the code does not show it. */
interface Binding {
  namespaces: string[] | undefined;
  keyPrefix: string | undefined;
}

const UNBOUND: Binding = { namespaces: [], keyPrefix: '' };
const bindings = new WeakMap<Value, Binding>();

function namespacesIn(value: Known): string[] | undefined {
  const texts = (value?.items ?? [value]).map((item) => item?.text);
  return texts[0] === undefined ? undefined : texts.filter((text) => text !== undefined);
}

function reading(
  key: Node,
  { namespaces, keyPrefix }: Binding,
  options: Map<string, Node>,
  { evaluate }: Site,
): LibraryReading {
  const text = (name: string): string | undefined => evaluate(options.get(name))?.text;
  const forms = [...options.keys()].flatMap((name) => {
    const form = name.startsWith('defaultValue_') ? text(name) : undefined;
    return form === undefined ? [] : [[name.slice('defaultValue'.length), form] as const];
  });
  const counted = options.has('ordinal') ? 'ordinal' : 'cardinal';
  return {
    key,
    namespaces: options.has('ns') ? namespacesIn(evaluate(options.get('ns'))) : namespaces,
    defaultText: text('defaultValue'),
    isSubtree: options.has('returnObjects'),
    i18next: {
      keyPrefix: options.has('keyPrefix') ? text('keyPrefix') : keyPrefix,
      context: text('context'),
      plural: options.has('count') ? counted : undefined,
      forms: Object.fromEntries(forms),
    },
  };
}

/** `t(key, options)` and `t(key, defaultValue, options)`. The key may be a list to try in turn. */
export function i18nextTranslator(binding: Binding): Value {
  const t: Value = {
    readCall(site) {
      const [first, second, third] = site.args;
      if (!first) return [];
      const options = writtenFields(second) ?? writtenFields(third) ?? new Map<string, Node>();
      if (second && site.evaluate(second)?.text !== undefined) options.set('defaultValue', second);
      const list = unwrap(first);
      const keys = list.type === 'ArrayExpression' ? list.elements : [first];
      return keys.flatMap((key) => (key ? reading(key, binding, options, site) : []));
    },
    member: (name) => (name === 'bind' ? { call: () => t } : undefined),
  };
  bindings.set(t, binding);
  return t;
}

/** `<Trans i18nKey ns t defaults count>`; without a key, the content is the key. */
function readTrans(site: ElementSite): LibraryReading[] {
  const [element] = site.args;
  const props = writtenFields(element);
  if (!element || !props) return [];
  const content =
    site.evaluate(props.get('defaults'))?.text ?? transContent(site.children ?? [], site);
  const named = props.get('i18nKey');
  if (!named && content === '') return [];

  const t = props.has('t') ? site.evaluate(props.get('t')) : undefined;
  const binding = props.has('t')
    ? ((t && bindings.get(t)) ?? { namespaces: undefined, keyPrefix: '' })
    : UNBOUND;
  const options = new Map([...(writtenFields(props.get('tOptions')) ?? []), ...props]);
  if (named && content) options.set('defaultValue', literalAt(element, content));
  const key = named ?? (content === undefined ? element : literalAt(element, content));
  return [reading(key, binding, options, site)];
}

/** A `t` that is bound to several namespaces looks only in the first. */
function boundTo(args: Known[], keyPrefix: string | undefined): Value {
  const namespaces = args.length > 0 ? namespacesIn(args[0])?.slice(0, 1) : [];
  return i18nextTranslator({ namespaces, keyPrefix });
}

const itself: Value = { call: () => instance };

const instance: Value = record({
  t: i18nextTranslator(UNBOUND),
  getFixedT: { call: ([, ...args]) => boundTo(args, args.length > 1 ? args[1]?.text : '') },
  use: itself,
  createInstance: itself,
  cloneInstance: itself,
});

const useTranslation: Value = {
  call(args) {
    const t = boundTo(args, args[1]?.written?.('keyPrefix')?.text ?? '');
    return record({ t, 0: t, i18n: instance, 1: instance });
  },
};

const react = record({ useTranslation, Trans: { readElement: readTrans }, getI18n: itself });

export const i18nextLibrary: Library = {
  i18next: { member: (name) => (name === 'default' ? instance : instance.member!(name)) },
  'react-i18next': react,
  'next-i18next': react,
};
