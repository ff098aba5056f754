import { canonicalLocale } from '../../../core/locale/index.ts';
import type { Bundle } from '../../../core/wire/cdn.ts';
import type { Catalog } from './catalog/catalog.ts';
import { createI18nExport } from './in-place.ts';
import { literal } from './page-code.ts';
import { sdkFile } from './paths.ts';
import type { Project } from './project.ts';

/** Stands in the runtime module until the output's shape is known. */
export const PAGE_PLACEHOLDER = '__LOCALOOM_PAGE__';

/** The imports that the plugin answers itself. */
export const VIRTUAL_IMPORT =
  /^(?:localoom(?:\/internal\/(?:text-compiler|messages\/[\w-]+))?|\$locales(?:\/[\w@.-]+)?)$/;

/** In development, followed by a locale: all its messages. */
export const MESSAGES_IMPORT = 'localoom/internal/messages/';

/** Stands in for a locale file that the page does not need. */
export const NO_MESSAGES_IMPORT = 'no-messages';

/** The plugin compiles the messages, so the page needs no parser. */
export function replacementFile(specifier: string): string | undefined {
  const isCompiler = specifier === 'localoom/internal/text-compiler';
  return isCompiler ? sdkFile('localoom/internal/no-text-compiler') : undefined;
}

export function runtimeModule(page: string, project: Project, catalog: Catalog): string {
  return [
    `import { link } from ${literal(sdkFile('localoom/internal/page'))};`,
    `export * from ${literal(sdkFile('localoom'))};`,
    createI18nExport(`/*#__PURE__*/ link(${page})`, project, catalog),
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

/** `$locales` or `$locales/de`, in the shapes that `localoom/svelte` takes. */
export async function localesModule(
  specifier: string,
  catalogWith: (locale?: string) => Promise<Catalog>,
): Promise<string> {
  if (specifier === NO_MESSAGES_IMPORT) return 'export default {};';
  const { locales, betaLocales } = await catalogWith();
  const spelling = specifier.split('/')[1]?.replace(/\.(?:[jt]s|json)$/, '');
  if (spelling === undefined) {
    const listed = locales.filter((locale) => !betaLocales.includes(locale));
    return [
      `import { addMessages } from ${literal(sdkFile('localoom/svelte'))};`,
      `export const availableLocales = ${literal(listed)};`,
      'export const registerAll = () => availableLocales.forEach((locale) => addMessages(locale));',
    ].join('\n');
  }

  const locale = canonicalLocale(spelling);
  if (!locale || !locales.includes(locale)) {
    throw new Error(`There is no ${specifier}. The locales are ${locales.join(', ')}.`);
  }
  const catalog = await catalogWith(locale);
  const ids = [...(catalog.keys.get('default') ?? [])].map(([name, { id }]) => [name, id]);
  const compiled = [bundlesByName(catalog, locale).default ?? {}, Object.fromEntries(ids)];
  return `export default ${literal({ '\0': compiled })};`;
}
