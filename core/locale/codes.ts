import {
  legacyLanguages,
  regionalScripts,
  regions,
  rightToLeftScripts,
  scripts,
  threeLetterLanguages,
  usualScripts,
} from './subtags.ts';

export interface LocaleParts {
  language: string;
  script?: string;
  region?: string;
  variants: string[];
  /** Unicode keywords and private use, such as `u-nu-latn` or `x-formal`. */
  extension?: string;
}

const longestSpelling = 64;

const tagPattern = new RegExp(
  '^(?<language>[a-z]{2,3})' +
    '(?:-(?<script>[a-z]{4}))?' +
    // Android writes a region as `rBR`.
    '(?:-r?(?<region>[a-z]{2}|\\d{3}))?' +
    '(?<variants>(?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*)' +
    '(?<extension>(?:-u(?:-[a-z]{2}(?:-[a-z\\d]{3,8})+)+)?(?:-x(?:-[a-z\\d]{1,8})+)?)$',
);

/** Whole names that older systems use: Xcode's first folders, .NET and withdrawn BCP 47 tags. */
const legacyNames = new Map(
  Object.entries({
    dutch: 'nl',
    english: 'en',
    french: 'fr',
    german: 'de',
    italian: 'it',
    japanese: 'ja',
    spanish: 'es',
    'no-bok': 'nb',
    'no-nyn': 'nn',
    'no-no-ny': 'nn-no',
    'zh-chs': 'zh-hans',
    'zh-cht': 'zh-hant',
    'zh-cmn': 'zh',
    'zh-min-nan': 'nan',
    'zh-yue': 'yue',
  }),
);

/** POSIX modifiers that name a script, as in `sr@latin`. */
const scriptModifiers = new Map(
  Object.entries({
    arabic: 'Arab',
    cyrillic: 'Cyrl',
    devanagari: 'Deva',
    iqtelif: 'Latn',
    latin: 'Latn',
    shaw: 'Shaw',
  }),
);

const knownVariants = new Set(
  '1901 1996 ekavsk formal ijekavsk informal polyton posix tarask valencia'.split(' '),
);

const titleCase = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Brings POSIX, Java, Android and Apple spellings to lower-case subtags between hyphens. */
function hyphenate(spelling: string): string {
  const tag = spelling
    .toLowerCase()
    .replace(/^values-|\.lproj$/, '')
    .replace(/^b\+/, '')
    .replace(/\.(?:utf-?8|iso-?8859-?\d+|euc-?[a-z]{2}|koi8-?[ru]|cp\d+|gbk|gb\d+|big5|sjis)\b/, '')
    .replace(/@euro$/, '')
    .replace(/_#|[_+@]/g, '-')
    .replace('-ijekavianlatin', '-ijekavsk-latin')
    .replace('-ijekavian', '-ijekavsk');
  return legacyNames.get(tag) ?? tag;
}

/** Splits a spelling into subtags, leaving the language as it is spelled. */
function readSubtags(spelling: string): LocaleParts | undefined {
  if (spelling.length > longestSpelling || /[^\x21-\x7e]/.test(spelling.trim())) return undefined;

  // POSIX and Java put the script last: `sr_RS@latin`, `sr_RS_#Latn`.
  const tag = hyphenate(spelling.trim()).replace(
    /^([a-z]{2,3})((?:-[a-z\d]{2,})*?)-([a-z]{4,})$/,
    (whole, language: string, middle: string, last: string) => {
      const script = scriptModifiers.get(last) ?? titleCase(last);
      return scripts.has(script) ? `${language}-${script.toLowerCase()}${middle}` : whole;
    },
  );
  const found = tagPattern.exec(tag)?.groups;
  if (!found?.language || found.language === 'und') return undefined;

  const script = found.script && titleCase(found.script);
  const variants = found.variants?.split('-').slice(1).sort() ?? [];
  if (script && !scripts.has(script)) return undefined;
  if (new Set(variants).size < variants.length) return undefined;
  if (variants.some((variant) => scriptModifiers.has(variant))) return undefined;
  return {
    language: found.language,
    script,
    region: found.region === 'uk' ? 'GB' : found.region?.toUpperCase(),
    variants,
    extension: found.extension?.slice(1) || undefined,
  };
}

export function localeParts(spelling: string): LocaleParts | undefined {
  const parts = readSubtags(spelling);
  if (!parts) return undefined;
  const modern = legacyLanguages.get(parts.language) ?? threeLetterLanguages.get(parts.language);
  return { ...parts, language: modern ?? parts.language };
}

/**
 * The BCP 47 tag for a locale however it is spelled, or undefined for what is no locale.
 * Intl is not asked: it merges locales that projects keep apart (`tl` and `fil`), and its
 * answers change with the host.
 */
export function canonicalLocale(spelling: string): string | undefined {
  const parts = localeParts(spelling);
  if (!parts) return undefined;
  const { language, script, region, variants, extension } = parts;
  return [language, script, region, ...variants, extension].filter(Boolean).join('-');
}

/**
 * Whether a file or folder name is likely to mean a locale. Stricter than `canonicalLocale`,
 * for which `app` and `src` are well-formed, so pass the name as it is spelled.
 */
export function isKnownLanguage(spelling: string): boolean {
  const parts = readSubtags(spelling);
  if (!parts) return false;
  const { language, region, variants } = parts;
  return (
    (usualScripts.has(language) || legacyLanguages.has(language)) &&
    (!region || regions.has(region) || /^\d/.test(region)) &&
    variants.every((variant) => knownVariants.has(variant))
  );
}

/** The script that a locale names or implies; undefined for a language that we do not know. */
export function scriptOf({ language, script, region }: LocaleParts): string | undefined {
  return script ?? regionalScripts.get(`${language}-${region}`) ?? usualScripts.get(language);
}

export function textDirection(code: string): 'ltr' | 'rtl' {
  const parts = localeParts(code);
  return parts && rightToLeftScripts.has(scriptOf(parts) ?? '') ? 'rtl' : 'ltr';
}
