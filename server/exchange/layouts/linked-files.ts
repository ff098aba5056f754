import {
  detectFormat,
  detectPlace,
  type InputFile,
  type LinkedFile,
  linksToOtherFiles,
  type ProjectContext,
} from '../../../core/formats/index.ts';
import { unlessFaulty } from '../../../core/formats/problems.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import { contentOf, listLayouts } from './layouts.ts';

/** Gives the context in which links between namespaces, such as `$t(common:ok)`, find their files. */
export type FileLinker = (files: InputFile[], context: ProjectContext) => Promise<ProjectContext>;

/** A link leads to one of the given files, else to the file that was imported last. */
export function fileLinker(tx: Tx, project: Project): FileLinker {
  // An export asks for one locale's files one after another.
  let stored = { locales: '', files: new Map<string, LinkedFile>() };

  return async (inputs, context) => {
    const linking = inputs.filter(({ content }) => linksToOtherFiles(content));
    if (linking.length === 0) return context;

    const locales = [...new Set(linking.flatMap((file) => placeOf(file, context)?.locale ?? []))];
    if (stored.locales !== String(locales)) {
      stored = { locales: String(locales), files: await importedFiles(tx, project, locales) };
    }
    const files = new Map(stored.files);
    for (const input of inputs) {
      const place = placeOf(input, context);
      if (place) files.set(`${place.locale} ${place.namespace}`, input);
    }
    return { ...context, linkedFile: (locale, namespace) => files.get(`${locale} ${namespace}`) };
  };
}

function placeOf(
  input: InputFile,
  context: ProjectContext,
): { locale: string; namespace: string } | undefined {
  const place = unlessFaulty(input, (file) => detectPlace(file, detectFormat(file), context));
  const locale = canonicalLocale(place?.locale ?? '');
  return place && locale ? { locale, namespace: place.namespace } : undefined;
}

async function importedFiles(
  tx: Tx,
  project: Project,
  locales: string[],
): Promise<Map<string, LinkedFile>> {
  const files = new Map<string, LinkedFile>();
  for (const layout of await listLayouts(tx, project)) {
    const place = `${layout.locale} ${layout.namespace}`;
    if (!locales.includes(layout.locale) || files.has(place)) continue;
    const content = await contentOf(tx, project, layout);
    if (content) files.set(place, { path: layout.path, content });
  }
  return files;
}
