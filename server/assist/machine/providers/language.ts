import { localeParts, scriptOf } from '../../../../core/locale/codes.ts';

export interface Language {
  language: string;
  region?: string;
  isTraditionalChinese: boolean;
}

/** What the translation engines tell apart. They know Norwegian as Bokmål, and Filipino as Tagalog. */
export function languageOf(code: string): Language {
  const parts = localeParts(code)!;
  return {
    language: { no: 'nb', fil: 'tl' }[parts.language] ?? parts.language,
    region: parts.region,
    isTraditionalChinese: parts.language === 'zh' && scriptOf(parts) === 'Hant',
  };
}
