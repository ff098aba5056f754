import { canonicalLocale } from '../../locale/index.ts';
import { memberOf, stringOf } from '../json/outline.ts';
import { type Container, type JsonTree, type Member, parseJson } from '../json/tree.ts';
import { FileError } from '../problems.ts';
import type { VoerkaText } from './text.ts';

/** A source text, with its translations under it. */
export interface Unit {
  member: Member;
  id?: number;
  /** In file order, with any duplicates. */
  translations: Translation[];
}

export interface Translation {
  member: Member;
  locale: string;
  text: VoerkaText;
}

export interface VoerkaFile {
  tree: JsonTree;
  units: Unit[];
  /** It is an `idMap.json`, which has only a number for each source text. */
  isIdMap: boolean;
}

export const isIdMapPath = (path: string): boolean => /(?:^|[/\\])idMap\.json$/i.test(path);

export function openVoerka(content: string, path: string): VoerkaFile {
  const tree = parseJson(content);
  const { members } = tree.root;
  const numberIn = (value: Member['value'] | undefined) =>
    value?.type === 'scalar' && typeof value.value === 'number' ? value.value : undefined;
  const isIdMap =
    members.length > 0
      ? members.every(({ value }) => numberIn(value) !== undefined)
      : isIdMapPath(path);
  const locales = new Map<string, string | undefined>();
  const units = members.map((member): Unit => {
    const { value } = member;
    if (isIdMap) return { member, id: numberIn(value), translations: [] };
    if (value.type !== 'object' || tree.root.type !== 'object') {
      const message = 'A source text is expected, with an object of its translations by locale.';
      throw new FileError('not-messages', message, { line: value.line, column: value.column });
    }
    return {
      member,
      id: numberIn(memberOf(value, '$id')),
      translations: translationsIn(value, locales),
    };
  });
  return { tree, units, isIdMap };
}

function translationsIn(unit: Container, locales: Map<string, string | undefined>): Translation[] {
  return unit.members.flatMap((member) => {
    const { key, value } = member;
    if (!locales.has(key)) locales.set(key, key.startsWith('$') ? undefined : canonicalLocale(key));
    const locale = locales.get(key);
    const text =
      value.type === 'array'
        ? value.members.map((form) => stringOf(form.value) ?? '')
        : stringOf(value);
    return locale && text !== undefined ? [{ member, locale, text }] : [];
  });
}
