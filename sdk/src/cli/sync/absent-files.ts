import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { extensionOf, formatNames } from '../../../../core/formats/index.ts';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { fillPattern, hasPlaceholder, matchPattern } from '../../config/file-pattern.ts';
import {
  type AbsentFile,
  type Config,
  entryFor,
  findFiles,
  type LocalFile,
  newFile,
} from '../../config/index.ts';
import { readLayout, type RemoteLayout, type Service } from '../../service/index.ts';
import type { Remote } from './fetch-texts.ts';

/** The files that were imported once and are not here, as they were then: a pull starts from them. */
export async function fetchAbsentFiles(
  service: Service,
  config: Config,
  remote: Remote,
): Promise<AbsentFile[]> {
  const present = (await findFiles(config)).files;
  const absent: AbsentFile[] = [];
  // In lower case, since some file systems ignore it.
  const paths = new Set(present.map(({ path }) => path.toLowerCase()));
  const placeOf = ({ locale, namespace, path }: LocalFile) =>
    `${locale} ${extensionOf(path)} ${namespace}`;
  const places = new Set(present.map(placeOf));

  for (const layout of remote.layouts) {
    const hasKeys = remote.sources.get(layout.namespace)?.texts.size;
    if (!hasKeys || !formatNames.includes(layout.format)) continue;
    const file = atOldPath(config, layout) ?? atNewPath(config, layout, [...present, ...absent]);
    if (!file || (file.entry.format ?? layout.format) !== layout.format) continue;
    const { path, locale, namespace } = file;
    const isTaken = paths.has(path.toLowerCase()) || places.has(placeOf(file));
    if (isTaken || existsSync(resolve(config.root, path))) continue;
    paths.add(path.toLowerCase());
    if (locale !== undefined) places.add(placeOf(file));
    const content = await readLayout(service, layout);
    absent.push({ ...file, input: { path, locale, namespace, format: layout.format, content } });
  }
  return absent;
}

/** The path comes from the service, so it counts only where the config's pattern gives it too. */
function atOldPath(config: Config, layout: RemoteLayout): LocalFile | undefined {
  const { path, namespace } = layout;
  const locale = layout.locale || undefined;
  for (const entry of config.files) {
    const pattern = (locale === config.sourceLocale && entry.source) || entry.path;
    const isOpen = hasPlaceholder(pattern, 'namespace');
    if (!isOpen && locale && (entry.namespace ?? 'default') !== namespace) continue;
    for (const { locale: spelling } of matchPattern(pattern, path)) {
      const spellsLocale = spelling === undefined || canonicalLocale(spelling) === locale;
      const isAliased =
        spelling !== undefined && Object.hasOwn(config.localeAliases ?? {}, spelling);
      if (!spellsLocale || isAliased) continue;
      if (fillPattern(pattern, { locale: spelling ?? '', namespace }) !== path) continue;
      return {
        path,
        locale,
        spelling,
        entry,
        namespace: locale || isOpen ? namespace : entry.namespace,
      };
    }
  }
  return undefined;
}

function atNewPath(
  config: Config,
  layout: RemoteLayout,
  others: LocalFile[],
): LocalFile | undefined {
  const entry = layout.locale ? entryFor(config, layout) : undefined;
  if (!entry || !hasPlaceholder(entry.path, 'locale')) return undefined;
  const siblings = others.filter((file) => file.entry === entry);
  return newFile(config, { entry, siblings }, layout);
}
