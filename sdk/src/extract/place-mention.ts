import { DEFAULT_NAMESPACE } from '../config/index.ts';
import type { KeyShape } from '../sources/key-use.ts';
import type { Mention } from './mention.ts';
import type { I18nextSettings } from './scan-sources.ts';

/** The keys that exist already: names by namespace. */
export type KnownNames = ReadonlyMap<string, ReadonlyMap<string, unknown>>;

export interface Surroundings {
  known: KnownNames;
  i18next: I18nextSettings;
  /** Whether the config has a file for this namespace, or could make one. */
  takes(namespace: string): boolean;
}

/** A mention's whole name, and its namespace if that can be told. */
export type Placed = KeyShape & { namespace?: string; isSubtree?: boolean };

const FORM_SUFFIX = /(?:_ordinal)?_(?:zero|one|two|few|many|other|plural)$/;

/** The first namespace in the call's scope that holds the key wins; a new key goes to the first. */
export function placeMention(mention: Mention, around: Surroundings): Placed {
  const { shape, scope } = mention.i18next
    ? asI18nextReads(mention, around)
    : { shape: mention, scope: mention.namespaces };
  const home = scope ? scope[0] : onlyNamespace(around);
  if (shape.name === undefined) return { ...shape, namespace: home };

  const { known } = around;
  const searched = scope ?? new Set([DEFAULT_NAMESPACE, ...known.keys()]);
  for (const namespace of searched) {
    const name = spellingsOf(shape.name, mention).find((one) => known.get(namespace)?.has(one));
    if (name !== undefined) return { name, namespace };
  }
  return { name: shape.name, namespace: home, isSubtree: mention.isSubtree };
}

function onlyNamespace({ known, takes }: Surroundings): string | undefined {
  if (known.size === 1) return [...known.keys()][0];
  const hasDefault = known.has(DEFAULT_NAMESPACE) || (known.size === 0 && takes(DEFAULT_NAMESPACE));
  return hasDefault ? DEFAULT_NAMESPACE : undefined;
}

/** Reading an i18next file joins a key's plural forms, and some of its contexts, into one key. */
function spellingsOf(name: string, { i18next }: Mention): string[] {
  if (!i18next) return [name];
  const inContext = i18next.context ? [`${name}_${i18next.context}`] : [];
  const asOrdinal = i18next.plural === 'ordinal' ? [`${name}_ordinal`] : [];
  return [...inContext, ...asOrdinal, name, name.replace(FORM_SUFFIX, '')];
}

function asI18nextReads(
  mention: Mention,
  { i18next: settings, takes }: Surroundings,
): { shape: KeyShape; scope?: string[] } {
  const { defaultNS, fallbackNS, nsSeparator = ':' } = settings;
  const usual = defaultNS ?? 'translation';
  let start = mention.name === undefined ? mention.prefix : mention.name;
  let scope = mention.namespaces?.length === 0 ? [usual] : mention.namespaces;

  // i18next takes no namespace from a sentence, such as "Due: today".
  const cut = nsSeparator && !/[ ,?!;]/.test(start) ? start.indexOf(nsSeparator) : -1;
  if (nsSeparator && cut > 0) {
    scope = [start.slice(0, cut)];
    start = start.slice(cut + nsSeparator.length);
  }
  if (scope && fallbackNS) scope = [...scope, fallbackNS];
  // An app with one file for each locale has its only namespace there.
  scope = scope?.map((name) => (name === usual && !takes(name) ? DEFAULT_NAMESPACE : name));

  const { keyPrefix } = mention.i18next!;
  if (keyPrefix === undefined) return { scope, shape: { prefix: '', suffix: start, isText: true } };
  if (keyPrefix) start = `${keyPrefix}.${start}`;
  const shape: KeyShape =
    mention.name === undefined
      ? { prefix: start, suffix: mention.suffix, isText: true }
      : { name: start };
  return { shape, scope };
}
