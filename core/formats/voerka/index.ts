import { limits } from '../../limits.ts';
import { assertStorable } from '../entries.ts';
import type { FileContext, Format, ReadEntry, ReadResult, ReadSection } from '../format.ts';
import type { Member } from '../json/tree.ts';
import { FileError } from '../problems.ts';
import { textFormat } from '../text-format.ts';
import { isIdMapPath, openVoerka } from './file.ts';
import { fromVoerka, type VoerkaText } from './text.ts';
import { writeVoerka } from './write.ts';

function read(content: string, { path, sourceLocale, syntax }: FileContext): ReadResult {
  const { units, isIdMap } = openVoerka(content, path);
  const source: ReadSection = { locale: sourceLocale, repeatsSource: isIdMap, entries: [] };
  const sections = new Map([[sourceLocale, source]]);
  for (const { member: unit, id, translations } of units) {
    const entryOf = ({ value: { line, column } }: Member, text: VoerkaText): ReadEntry => {
      const entry = { name: unit.key, text: [text].flat().join(' '), line, column };
      assertStorable(entry);
      return { ...entry, text: fromVoerka(unit.key, text, syntax) };
    };
    const own = translations.findLast(
      ({ locale, text }) => locale === sourceLocale && text.length > 0,
    );
    const formatData = id === undefined ? undefined : { voerka: { id } };
    source.entries.push({ ...entryOf(own?.member ?? unit, own?.text ?? unit.key), formatData });

    for (const { member, locale, text } of translations) {
      if (locale === sourceLocale) continue;
      const section = sections.get(locale) ?? { locale: member.key, entries: [] };
      sections.set(locale, section);
      section.entries.push(entryOf(member, text));
    }
    if (sections.size > limits.locales) {
      const { line, column } = unit.value;
      throw new FileError(
        'too-many-locales',
        `The file exceeds the limit of ${limits.locales} locales.`,
        { line, column },
      );
    }
  }
  return { sections: [...sections.values()] };
}

/** VoerkaI18n's `translates/messages/*.json`: each source text with all its translations. */
export const voerka: Format = textFormat({
  name: 'voerka',
  extensions: ['.json'],
  mediaType: 'application/json',
  holds: 'many-locales',
  recognizes: (content, path) =>
    isIdMapPath(path) ||
    /(?:^|[/\\])translates[/\\]messages[/\\][^/\\]+$/.test(path) ||
    /[,{]\s*"\$(?:id"\s*:\s*\d|files?"\s*:\s*\[)/.test(content),
  placeOf(path) {
    const [, namespace] = /(?:^|\/)translates\/(?:messages\/)?([^/]+)\.json$/.exec(path) ?? [];
    return { namespace };
  },
  read,
  write: writeVoerka,
});
