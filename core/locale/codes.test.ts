import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from './fixtures/locales.json';
import { canonicalLocale, isKnownLanguage, textDirection } from './index.ts';

test.each([
  ...Object.entries(cases.canonical),
  ['sr_RS@latin', 'sr-Latn-RS'],
  ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
  ['sr-latin', 'sr-Latn'],
  ['sr_RS_#Latn', 'sr-Latn-RS'],
  ['sr@ijekavianlatin', 'sr-Latn-ijekavsk'],
  ['uz@cyrillic', 'uz-Cyrl'],
  ['ca@valencia', 'ca-valencia'],
  ['de_DE.ISO-8859-15@euro', 'de-DE'],
  ['values-zh-rCN', 'zh-CN'],
  ['values-b+es+419', 'es-419'],
  ['zh-Hant.lproj', 'zh-Hant'],
  ['English.lproj', 'en'],
  ['ZH_hant_hk', 'zh-Hant-HK'],
  ['zh-CHT', 'zh-Hant'],
  ['iw_IL', 'he-IL'],
  ['ji', 'yi'],
  ['deu', 'de'],
  ['en_UK', 'en-GB'],
  ['en-RU', 'en-RU'],
  ['de-CH-1996', 'de-CH-1996'],
  ['ar-u-nu-latn', 'ar-u-nu-latn'],
  ['en-X-Pirate', 'en-x-pirate'],
  ['en-x-latin', 'en-x-latin'],
])('%s is the locale %s', (spelling, code) => {
  expect(canonicalLocale(spelling)).toBe(code);
});

test.each(['ry', 'tai', 'nan-TW', 'no', 'nb', 'nn', 'fil', 'tl', 'ku', 'kmr', 'sh', 'zh-HK'])(
  '%s stays a locale of its own',
  (code) => {
    expect(canonicalLocale(code)).toBe(code);
    expect(isKnownLanguage(code)).toBe(true);
  },
);

test.each([
  ...['pirate', 'zh_TRADITIONAL', '*', '../x', 'common', '', 'e', 'en-', 'en--US', 'de-test'],
  ...['en/US', 'de\0', 'und', 'Base.lproj', 'C', '__proto__', 'en.json', '\u212Aa', 'de-1996-1996'],
])('%j is no locale', (spelling) => {
  expect(canonicalLocale(spelling)).toBeUndefined();
});

test.each(['app', 'src', 'lib', 'web', 'api', 'ui', 'js', 'run', 'div', 'my-app', 'my-account'])(
  'a path part named %s is not guessed to be a locale',
  (name) => expect(isKnownLanguage(name)).toBe(false),
);

test('a canonical locale is stable, and Intl accepts it', () => {
  const subtag = fc.constantFrom(
    ...'de sr iw eng zh Latn latin Hant RS rBR 419 1996 valencia u nu x a UTF-8 b'.split(' '),
  );
  const spelling = fc
    .array(fc.tuple(fc.constantFrom('-', '-', '_', '@', '+', '.'), subtag), { maxLength: 4 })
    .map((parts) => `sr${parts.flat().join('')}`);
  fc.assert(
    fc.property(spelling, (written) => {
      const code = canonicalLocale(written);
      if (!code) return;
      expect(canonicalLocale(code)).toBe(code);
      expect(() => new Intl.NumberFormat(code)).not.toThrow();
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('the direction follows the script', () => {
  const rightToLeft = ['ar', 'he', 'iw', 'fa-IR', 'ckb', 'dv', 'ug', 'pa-PK', 'az-Arab'];
  const leftToRight = ['en', 'ku', 'pa', 'ar-Latn', 'lad', 'ry', 'qqq'];
  expect(rightToLeft.filter((code) => textDirection(code) !== 'rtl')).toEqual([]);
  expect(leftToRight.filter((code) => textDirection(code) !== 'ltr')).toEqual([]);
});
