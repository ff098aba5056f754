import { argumentsOf, TYPE, type MessageElement } from '../message/index.ts';

/** A name's replacement, or undefined where the key at hand has nothing for it. */
export type Rename = (name: string) => string | undefined;

const GAP: MessageElement = { type: TYPE.literal, value: '…' };

/** Without a replacement, a value leaves a gap, a tag its content and a choice its `other`. */
export function renamed(ast: MessageElement[], rename: Rename, hasCount = true): MessageElement[] {
  return ast.flatMap((element): MessageElement[] => {
    if (element.type === TYPE.literal) return [element];
    if (element.type === TYPE.pound) return [hasCount ? element : GAP];
    const value = rename(element.value);

    if (element.type === TYPE.tag) {
      const children = renamed(element.children, rename, hasCount);
      const attributes = element.attributes?.map((attribute) => ({
        name: attribute.name,
        value: renamed([attribute.value], rename)[0] as typeof attribute.value,
      }));
      return value === undefined ? children : [{ ...element, value, children, attributes }];
    }
    if (element.type === TYPE.plural || element.type === TYPE.select) {
      if (value === undefined) return renamed(element.options.other?.value ?? [], rename, false);
      const branches = Object.entries(element.options).map(
        ([selector, branch]) => [selector, { value: renamed(branch.value, rename) }] as const,
      );
      return [{ ...element, value, options: Object.fromEntries(branches) }];
    }
    return [value === undefined ? GAP : { ...element, value }];
  });
}

/**
 * Pairs the names of two source texts in their order, tags with tags and values with values.
 * Unless `byPlaceAlone`, a name that both have stays.
 */
export function pairNames(
  from: MessageElement[],
  to: MessageElement[],
  byPlaceAlone: boolean,
): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const tags of [true, false]) {
    const namesIn = (ast: MessageElement[]) =>
      [...argumentsOf(ast)].filter(([, kind]) => (kind === 'tag') === tags).map(([name]) => name);
    const [theirs, ours] = [namesIn(from), namesIn(to)];
    const shared = new Set(byPlaceAlone ? [] : theirs.filter((name) => ours.includes(name)));
    const free = ours.filter((name) => !shared.has(name));
    for (const name of theirs) {
      const partner = shared.has(name) ? name : free.shift();
      if (partner !== undefined) pairs.set(name, partner);
    }
  }
  return pairs;
}
