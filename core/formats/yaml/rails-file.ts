// A Rails file holds its messages under one key, the locale.
import { canonicalLocale, isKnownLanguage } from '../../locale/index.ts';
import type { FileContext } from '../format.ts';
import { FileError, quoted } from '../problems.ts';
import { applySplices, type Splice } from '../splice.ts';
import { type YamlFile, yamlFile } from './file.ts';
import { isRetyped, printScalar } from './scalars.ts';
import { emptyMapping, type YamlContainer, type YamlMember, type YamlTree } from './tree.ts';

const languageOf = (code: string | undefined) => code && canonicalLocale(code)?.split('-')[0];

/** The member that holds the locale's messages. Undefined where the file is no Rails file. */
export function localeRoot(
  { root, text }: YamlTree,
  { locale, sourceLocale, path }: FileContext,
): YamlMember | undefined {
  const isGroup = ({ value }: YamlMember) =>
    value.type === 'object' || (value.type === 'scalar' && value.value === null);
  if (!root.members.every(isGroup)) return undefined;
  const areLocales = root.members.every(
    ({ key }) => /^[a-z]{2,3}(?![a-z])/i.test(key) && canonicalLocale(key),
  );
  const owns = root.members.filter(({ key }) => locale && canonicalLocale(key) === locale);
  const [own, repeated] = owns;
  if (repeated) {
    const message = `The duplicate key ${quoted(repeated.key)} is also on line ${own!.value.line}. Merge them.`;
    throw new FileError('duplicate-key', message, { line: repeated.value.line, column: 1 });
  }
  if (own && (areLocales || root.members.length === 1 || text.includes('%{'))) return own;

  const [first, second] = root.members;
  // A name that both the path and the file give needs no table of languages.
  if (!locale && areLocales && !second && path.split(/[/\\.]/).includes(first?.key ?? '/'))
    return first;
  if (!first || !areLocales || !root.members.every(({ key }) => isKnownLanguage(key)))
    return undefined;
  if (locale === undefined && second) {
    const message = `The file holds several locales, such as ${quoted(first.key)} and ${quoted(second.key)}. Set "locale".`;
    throw new FileError('ambiguous-locale', message, { line: second.value.line, column: 1 });
  }
  // `id:` or `nav:` may be the only group of a plain file.
  const isTelling =
    [languageOf(locale), languageOf(sourceLocale)].includes(languageOf(first.key)) ||
    text.includes('%{');
  return !second && (locale === undefined || isTelling) ? first : undefined;
}

export function railsFile(document: YamlTree, member: YamlMember | undefined): YamlFile {
  if (member?.value.type === 'scalar') {
    member.value = { ...emptyMapping(member.end, member.value), owner: member };
  }
  return yamlFile(document, member?.value as YamlContainer | undefined);
}

/** Quotes the keys and texts that Ruby would change: `no` into false, and `1.10` into 1.1. */
export function withSafeQuotes({ text, root }: YamlTree): string {
  const splices: Splice[] = [];
  const quote = (start: number, source: string) =>
    splices.push({ start, end: start + source.length, text: printScalar(source) });
  function walk(container: YamlContainer): void {
    for (const { key, start, value, copy } of container.members) {
      if (copy === 'merge') continue;
      if (/^(?:yes|no|on|off)$/i.test(key) && text.startsWith(key, start)) quote(start, key);
      if (copy) continue;
      if (value.type !== 'scalar') {
        walk(value);
      } else if (
        typeof value.value === 'string' &&
        value.value === text.slice(value.start, value.end)
      ) {
        const survives = value.value.length === 1 || `${Number(value.value)}` === value.value;
        if (!survives && isRetyped(value.value)) quote(value.start, value.value);
      }
    }
  }
  walk(root);
  return applySplices(text, splices);
}
