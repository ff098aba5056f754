import { type Format, formatNamed } from '../../../core/formats/index.ts';
import { anyLocale, type Layout } from '../layouts/layouts.ts';

export interface Selection {
  locales: string[];
  namespaces: string[];
  sourceLocale: string;
  format?: string;
  /** The project's layouts, the newest first. */
  layouts: Layout[];
}

export interface PlannedFile {
  format: Format;
  extension: string;
  /** The file's own locale, or the source locale and all that are wanted. */
  locales: string[];
  namespaces: string[];
  layout?: Layout;
  /** The source locale's file. */
  model?: Layout;
}

/** Decides which files hold the selected locales and namespaces, in the order of the locales. */
export function planFiles(selection: Selection): PlannedFile[] {
  const { sourceLocale, layouts } = selection;
  const layoutsAt = layoutFinder(layouts, selection.format);
  const files = new Map<string, PlannedFile>();

  for (const locale of selection.locales) {
    for (const namespace of selection.namespaces) {
      const own = layoutsAt(locale, namespace);
      const sources = layoutsAt(sourceLocale, namespace);
      const name = selection.format ?? (own[0] ?? sources[0] ?? layouts[0])?.format ?? 'json';
      const format = formatNamed(name);
      const holdsMany = format.holds === 'many-locales';

      for (const kind of format.extensionFor ? format.extensions : [undefined]) {
        const fits = (layout: Layout) =>
          layout.format === name && layout.extension === (kind ?? layout.extension);
        const layout = own.find(fits);
        const model = holdsMany ? undefined : sources.find(fits);
        const extension = kind ?? layout?.extension ?? newExtension(format, model);
        const identity = JSON.stringify([
          name,
          extension,
          holdsMany ? anyLocale : locale,
          format.holdsNamespaces ? layout?.path : namespace,
        ]);
        const locales = holdsMany ? [sourceLocale] : [];
        const file = files.get(identity) ?? {
          format,
          extension,
          locales,
          namespaces: [],
          layout,
          model,
        };
        files.set(identity, file);
        if (!file.locales.includes(locale)) file.locales.push(locale);
        if (!file.namespaces.includes(namespace)) file.namespaces.push(namespace);
      }
    }
  }
  return [...files.values()];
}

/** A template holds no translations, so it does not lend them its extension. */
function newExtension(format: Format, model?: Layout): string {
  return model && model.extension !== '.pot' ? model.extension : format.extensions[0];
}

function layoutFinder(
  layouts: Layout[],
  format?: string,
): (locale: string, namespace: string) => Layout[] {
  const byNamespace = new Map<string, Layout[]>();
  for (const layout of layouts) {
    if (format !== undefined && layout.format !== format) continue;
    const group = byNamespace.get(layout.namespace) ?? [];
    byNamespace.set(layout.namespace, group);
    group.push(layout);
  }
  return (locale, namespace) =>
    byNamespace.get(namespace)?.filter((layout) => [locale, anyLocale].includes(layout.locale)) ??
    [];
}
