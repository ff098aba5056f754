import { canonicalLocale } from '../../../core/locale/index.ts';
import type { Bundle } from '../../../core/wire/cdn.ts';
import type { Catalog } from './catalog/catalog.ts';
import { literal } from './page-code.ts';
import { sdkFile } from './paths.ts';

/** Stands in the runtime module until the output's shape is known. */
export const PAGE_PLACEHOLDER = '__LOCALOOM_PAGE__';

/** The imports that the plugin answers in place of a file. */
export const VIRTUAL_IMPORT = /^(?:localoom|\$locales(?:\/[\w@-]+)?)$/;

export function runtimeModule(page: string): string {
  return [
    `import { link } from ${literal(sdkFile('localoom/internal/page'))};`,
    `export * from ${literal(sdkFile('localoom'))};`,
    `export const createI18n = /*#__PURE__*/ link(${page});`,
  ].join('\n');
}

/** One locale's messages, by namespace and name. */
export function bundlesByName(catalog: Catalog, locale: string): Record<string, Bundle> {
  const bundles = [...catalog.keys].map(([namespace, keys]) => {
    const messages = [...keys].map(([name, key]) => [name, catalog.message(locale, key)]);
    return [namespace, Object.fromEntries(messages)];
  });
  return Object.fromEntries(bundles);
}

/** `$locales` or `$locales/de`. */
export function localesModule(specifier: string, catalog: Catalog): string {
  const [, spelling] = specifier.split('/');
  if (spelling === undefined) {
    const listed = catalog.locales.filter((locale) => !catalog.betaLocales.includes(locale));
    // The runtime finds every locale by itself.
    return `export const availableLocales = ${literal(listed)};\nexport function registerAll() {}`;
  }
  const locale = canonicalLocale(spelling);
  if (!locale || !catalog.locales.includes(locale)) {
    throw new Error(`There is no ${specifier}. The locales are ${catalog.locales.join(', ')}.`);
  }
  return `export default ${literal(bundlesByName(catalog, locale).default ?? {})};`;
}
