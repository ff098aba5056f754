import { allKeys, type Catalog } from './catalog/catalog.ts';
import { literal } from './page-code.ts';
import { sdkFile } from './paths.ts';
import type { Project } from './project.ts';

/**
 * The statements that export `createI18n`, given an expression for it. Development and a build on
 * the preview channel add editing in place. Any other build does not even import its code.
 */
export function createI18nExport(
  create: string,
  { config: { url, project }, options }: Project,
  build?: Catalog,
): string {
  const showsSavedTexts = !build || (options.channel === 'preview' && build.cdnUrl);
  if (!url || !project || !showsSavedTexts || options.editInPlace === false) {
    return `export const createI18n = ${create};`;
  }
  const editorUrl = `${url}/projects/${encodeURIComponent(project)}/in-place`;
  const localKeys = build ? localKeysCode(build) : 'undefined';
  return [
    `import { editable } from ${literal(sdkFile('localoom/internal/in-place'))};`,
    `export const createI18n = editable(${create}, { editorUrl: ${literal(editorUrl)}, localKeys: ${localKeys} });`,
  ].join('\n');
}

/** Encoded, since a string in the code that equals a key's name counts as a use of that key. */
function localKeysCode(catalog: Catalog): string {
  const local = allKeys(catalog)
    .flatMap((key) => (key.origin === 'release' ? (key.rival?.key ?? []) : key))
    .map(({ id, namespace, name }) => [id, { namespace, name }]);
  const encoded = encodeURIComponent(JSON.stringify(Object.fromEntries(local)));
  return `JSON.parse(decodeURIComponent(${literal(encoded)}))`;
}
