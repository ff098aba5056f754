import { cachedIntl } from './cached-intl.ts';

type Patterns = [long: string, short: string, ordinals?: string];

/** `Intl` cannot name a quarter. `#` is its number; in a long name, its ordinal if there are any. */
const PATTERNS: Record<string, Patterns> = {
  de: ['#. Quartal', 'Q#'],
  en: ['# quarter', 'Q#', '1st 2nd 3rd 4th'],
  es: ['# trimestre', 'T#', '1.er 2.º 3.er 4.º'],
  fr: ['# trimestre', 'T#', '1er 2e 3e 4e'],
  it: ['#º trimestre', 'T#'],
  ja: ['第#四半期', 'Q#'],
  ko: ['제 #/4분기', '#분기'],
  nl: ['#e kwartaal', 'K#'],
  pl: ['# kwartał', '# kw.', 'I II III IV'],
  pt: ['#º trimestre', 'T#'],
  ru: ['#-й квартал', '#-й кв.'],
  tr: ['#. çeyrek', 'Ç#'],
  uk: ['#-й квартал', '#-й кв.'],
  zh: ['第#季度', '#季度', '一 二 三 四'],
};

/** Any other language gets its word for "quarter" and the number. */
export function quarterName(position: number, length: 'long' | 'short', locale: string): string {
  const patterns = PATTERNS[locale.split('-')[0]!];
  if (!patterns) {
    const fields = cachedIntl(Intl.DisplayNames as DisplayNames, [locale, 'en'], {
      type: 'dateTimeField',
      style: length,
    });
    return `${fields.of('quarter')} ${position}`;
  }
  const [long, short, ordinals] = patterns;
  return length === 'short'
    ? short.replace('#', `${position}`)
    : long.replace('#', ordinals?.split(' ')[position - 1] ?? `${position}`);
}

type DisplayNames = new (
  locales?: string[],
  options?: Intl.DisplayNamesOptions,
) => Intl.DisplayNames;
