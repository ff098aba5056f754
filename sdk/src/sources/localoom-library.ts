import { fieldsOf, valueNames } from './syntax.ts';
import {
  type Known,
  type Library,
  type Reading,
  record,
  type Site,
  textsOf,
  type Value,
} from './value.ts';

const DEFAULT_SCOPE = ['default'];

export function translator(namespaces: string[] | undefined): Value {
  const t: Value = {
    readCall: ({ args: [key, values] }) =>
      key ? [{ key, namespaces, values: valueNames(values) }] : [],
    member(name) {
      if (name === 'bind') return { call: (args) => (args.length > 1 ? undefined : t) };
      return name === 't' || name === 'rich' ? t : undefined;
    },
  };
  return t;
}

export const defaultTranslator = translator(DEFAULT_SCOPE);

const scope: Value = {
  call: (args: Known[]) => translator(args.length > 0 ? textsOf(args[0]) : DEFAULT_SCOPE),
};

const instance: Value = record({
  t: defaultTranslator,
  rich: defaultTranslator,
  scope,
  forLocale: { call: () => instance },
});

/** `<T id values namespaces>` */
function readElement({ args: [props], evaluate }: Site): Reading[] {
  const fields = fieldsOf(props);
  const key = fields?.nodes.get('id');
  if (!fields || !key) return [];
  const { nodes, isComplete } = fields;
  const usual = isComplete ? DEFAULT_SCOPE : undefined;
  return [
    {
      key,
      namespaces: nodes.has('namespaces') ? textsOf(evaluate(nodes.get('namespaces'))) : usual,
      values: isComplete ? valueNames(nodes.get('values')) : undefined,
    },
  ];
}

/** `$_(id, { values, default })`, or one object with an `id`. */
function readFormat({ args: [first, second], evaluate }: Site): Reading[] {
  const descriptor = fieldsOf(first);
  const key = descriptor ? descriptor.nodes.get('id') : first;
  if (!key) return [];
  const options = descriptor ?? fieldsOf(second);
  const showsValues = options ? options.isComplete : !second;
  return [
    {
      key,
      namespaces: DEFAULT_SCOPE,
      values: showsValues ? valueNames(options?.nodes.get('values')) : undefined,
      defaultText: evaluate(options?.nodes.get('default'))?.text,
    },
  ];
}

const formatStore: Value = { store: { readCall: readFormat } };
const storeContent: Value = { call: ([store]) => store?.store };

/** The stores of `localoom/svelte`, which are also those of svelte-i18n. */
export const svelteStores: Value = record({
  _: formatStore,
  t: formatStore,
  format: formatStore,
  json: {
    store: {
      readCall: ({ args: [key] }) =>
        key ? [{ key, namespaces: DEFAULT_SCOPE, isSubtree: true }] : [],
    },
  },
  unwrapFunctionStore: storeContent,
});

export const localoomLibrary: Library = {
  localoom: record({ createI18n: { call: () => instance } }),
  'localoom/react': record({ useT: scope, T: { readElement } }),
  'localoom/html': record({ createHtml: { call: ([t]) => t?.member?.('rich') } }),
  'localoom/svelte': svelteStores,
  'svelte/store': record({ get: storeContent }),
};
