import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { type FileGroup, textsByLocale } from './group-files.ts';

/** VoerkaI18n's keys are source texts, whose script may be the only hint. */
const SCRIPTS: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'ja-JP'],
  [/\p{sc=Hangul}/u, 'ko-KR'],
  [/\p{sc=Han}/u, 'zh-CN'],
  [/\p{sc=Cyrillic}/u, 'ru-RU'],
];

/** What the files declare, else the app's default locale, else English, else the fullest locale. */
export async function likelySourceLocale(
  root: string,
  group: FileGroup | undefined,
  defaultLocale?: string,
): Promise<string> {
  if (!group) return defaultLocale ?? 'en';
  const declared = group.files.find((file) => file.declaredSource)?.declaredSource;
  if (declared) return declared;
  if (group.files[0]?.format.name === 'voerka') return voerkaSourceLocale(root, group);

  const texts = textsByLocale(group);
  if (defaultLocale && (texts.has(defaultLocale) || group.entry.source)) return defaultLocale;
  if (group.entry.source !== undefined || texts.has('en')) return 'en';
  const bySize = [...texts].sort(([, a], [, b]) => b - a).map(([locale]) => locale);
  return bySize.find((locale) => locale.startsWith('en-')) ?? bySize[0] ?? 'en';
}

async function voerkaSourceLocale(root: string, { entry, files }: FileGroup): Promise<string> {
  const path = entry.path.replace(/translates\/.*$/, 'settings.json');
  const settings = parse(await readFile(join(root, path), 'utf8').catch(() => '')) ?? {};
  const languages: { name?: string; default?: boolean }[] = [settings.languages ?? []].flat();
  const named = settings.defaultLanguage ?? languages.find((language) => language?.default)?.name;
  const keys = files[0]!.sections[0]?.entries.map(({ name }) => name) ?? [];
  const isCommon = (script: RegExp) =>
    keys.filter((key) => script.test(key)).length > keys.length / 4;
  return (
    canonicalLocale(String(named ?? '')) ??
    SCRIPTS.find(([script]) => isCommon(script))?.[1] ??
    'en-US'
  );
}
