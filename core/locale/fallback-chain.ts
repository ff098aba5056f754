import { localeParts, scriptOf, type LocaleParts } from './codes.ts';

export interface FallbackSettings {
  /** The project's locales; a chain holds no others. */
  locales: string[];
  sourceLocale: string;
  /** A locale's own list, which replaces its default unless it is empty. */
  fallbacks?: Record<string, string[]>;
}

/** CLDR's locales that stand between a country and its language, with the countries they serve. */
const regionalParents = new Map([
  ['es-419', 'AR BO BR BZ CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE'.split(' ')],
  ['pt-PT', 'AO CH CV FR GQ GW LU MO MZ ST TL'.split(' ')],
  ['zh-HK', ['MO']],
]);

/** Whether `parent` is the same language in the same script, with nothing that `child` lacks. */
function generalises(parent: LocaleParts, child: LocaleParts): boolean {
  const servedRegions = regionalParents.get(`${parent.language}-${parent.region}`) ?? [];
  return (
    parent.language === child.language &&
    scriptOf(parent) === scriptOf(child) &&
    [undefined, child.extension].includes(parent.extension) &&
    parent.variants.every((variant) => child.variants.includes(variant)) &&
    (!parent.region || parent.region === child.region || servedRegions.includes(child.region ?? ''))
  );
}

/** A variant says more about the wording than a region, and a region more than a script. */
function closeness(parent: LocaleParts, child: LocaleParts): number {
  const traits = [
    parent.extension,
    parent.variants.length,
    parent.region && parent.region === child.region,
    parent.region,
    parent.script,
  ];
  return traits.reduce<number>((score, trait) => score * 2 + (trait ? 1 : 0), 0);
}

function defaultFallbacks(code: string, locales: string[]): string[] {
  const child = localeParts(code);
  if (!child) return [];
  return locales
    .filter((locale) => locale !== code && locale.startsWith(child.language))
    .flatMap((locale) => {
      const parent = localeParts(locale);
      if (!parent || !generalises(parent, child)) return [];
      return [{ locale, closeness: closeness(parent, child) }];
    })
    .sort((a, b) => b.closeness - a.closeness)
    .map(({ locale }) => locale);
}

/** The locales to take a text from, best first: `code`, its fallbacks, theirs, and the source. */
export function fallbackChain(code: string, settings: FallbackSettings): string[] {
  const { locales, sourceLocale, fallbacks = {} } = settings;
  if (code === sourceLocale) return [code];

  // A set is iterated in order, additions included, and so ends a cycle by itself.
  const chain = new Set([code]);
  for (const locale of chain) {
    const chosen = Object.hasOwn(fallbacks, locale) ? fallbacks[locale] : undefined;
    for (const next of chosen?.length ? chosen : defaultFallbacks(locale, locales)) {
      if (next === sourceLocale) {
        if (locale === code) return [...chain, sourceLocale];
        break;
      }
      if (locales.includes(next)) chain.add(next);
    }
  }
  return [...chain, sourceLocale];
}
