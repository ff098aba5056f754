import { FileError, type Place, quoted } from '../problems.ts';

const predefined = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const declaration = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|(?=SYSTEM|PUBLIC))/g;
const deepestEntity = 8;

/**
 * The entities that a DOCTYPE declares, for the parser to look up. Only those that stand for plain
 * text are expanded, and only up to `budget` characters in all. Nothing is ever fetched.
 */
export function entityTable(
  doctype: string,
  budget: number,
  here: () => Place,
): Record<string, string> {
  const declared = new Map<string, string | undefined>();
  for (const [, name, double, single] of doctype.matchAll(declaration)) {
    if (!declared.has(name!)) declared.set(name!, double ?? single);
  }
  const refuse = (name: string, cause: string) =>
    new FileError('xml-entity', `The entity ${quoted(`&${name};`)} ${cause}`, here());

  function expand(name: string, depth: number): string {
    if (Object.hasOwn(predefined, name)) return predefined[name as keyof typeof predefined];
    const code = /^#(x[\da-f]+|\d+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    if (!declared.has(name)) {
      throw refuse(name, 'is not declared in the file. Write the character itself, or & as &amp;.');
    }
    const value = declared.get(name);
    if (value === undefined) throw refuse(name, 'lies outside the file, and is never fetched.');
    if (value.includes('<')) throw refuse(name, 'holds markup. Write it out.');
    budget -= value.length + 1;
    if (budget < 0 || depth > deepestEntity) throw refuse(name, 'expands past the limit.');
    return value.replace(/&([^&;\s]+);/g, (_, inner: string) => expand(inner, depth + 1));
  }

  return new Proxy(
    {},
    { get: (_, name: string) => (/^[\w.:-]+$/.test(name) ? expand(name, 0) : undefined) },
  );
}
