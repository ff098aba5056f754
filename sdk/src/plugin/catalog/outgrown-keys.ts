import { argumentsOf, type MessageSyntax, parseIfSound } from '../../../../core/message/index.ts';
import type { Marker } from '../markers.ts';
import { addKey, type Catalog, findKey, type Key } from './catalog.ts';

/** For a released key: the files' key, if the released text needs values that theirs does not. */
export function localRival(
  released: Key,
  local: Key | undefined,
  syntax: MessageSyntax,
): Key['rival'] {
  if (local?.source === undefined || local.source === released.source) return undefined;
  const [theirs, ours] = [released.source ?? '', local.source].map((text) => {
    const ast = parseIfSound({ text, locale: 'en', isSource: true }, syntax);
    return ast && [...argumentsOf(ast).keys()];
  });
  const dropped = ours && theirs?.filter((name) => !ours.includes(name));
  return dropped?.length ? { key: local, dropped } : undefined;
}

/**
 * Code that no longer passes a value cannot render the released texts. Such a key counts as not
 * published yet, so it carries the text from the files until a publish brings one that fits.
 */
export function withRenderableKeys<Kind extends Catalog>(catalog: Kind, markers: Marker[]): Kind {
  if (!catalog.release) return catalog;
  const keys = new Map(
    [...catalog.keys].map(([namespace, byName]) => [namespace, new Map(byName)]),
  );
  for (const { namespaces = [], name = '', values } of markers) {
    const rival = findKey(catalog, namespaces, name)?.rival;
    if (values && rival?.dropped.some((value) => !values.includes(value))) addKey(keys, rival.key);
  }
  return { ...catalog, keys };
}
