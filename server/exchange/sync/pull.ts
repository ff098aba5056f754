import { quoted } from '../../../core/formats/index.ts';
import { baseTextBytes } from '../../../core/sync/index.ts';
import { findLocale } from '../../catalog/index.ts';
import { ApiError, type Project, type Tx } from '../../platform/index.ts';
import { loadEntries } from '../catalog-entries.ts';
import { anyLocale, listLayouts } from '../layouts/layouts.ts';
import { loadBases, storeBases } from './bases.ts';
import type { BasesInput, SyncTexts, SyncTextsInput } from './schemas.ts';
import { loadServiceTexts } from './service-texts.ts';

/** All that a pull needs to merge one locale. */
export async function textsToPull(
  db: Tx,
  project: Project,
  input: SyncTextsInput,
): Promise<SyncTexts> {
  const { code: locale } = await findLocale(db, project, input.locale);
  const isSource = locale === project.sourceLocale;
  const stored = await loadServiceTexts(db, project, locale);
  const details = isSource ? await loadEntries(db, project, locale) : undefined;
  const bases = await loadBases(db, project, input.bases);
  const names = new Set([...stored.keys(), ...bases.map(({ namespace }) => namespace)]);

  const namespaces = [...names].map((namespace) => ({
    name: namespace,
    bases: bases
      .filter((base) => base.locale === locale && base.namespace === namespace)
      .map(({ content }) => Buffer.from(content).toString('base64')),
    texts: [...(stored.get(namespace)?.values() ?? [])]
      .filter(({ state }) => isSource || state !== null)
      .map(({ name, text, state, earlier }) => {
        const { description, formatData } = details?.get(namespace)?.get(name) ?? {};
        return { name, text, state: state ?? undefined, earlier, description, formatData };
      }),
  }));
  const layouts = (await listLayouts(db, project)).filter(
    (layout) => layout.locale === locale || (isSource && layout.locale === anyLocale),
  );
  return { layouts, namespaces };
}

/** Anyone who may read may pull, so what they can store is bounded by the project's own size. */
export async function storePulledBases(
  db: Tx,
  project: Project,
  input: BasesInput,
  { byReader }: { byReader: boolean },
): Promise<void> {
  const where = { projectId: project.id };
  const locales = new Set((await db.locale.findMany({ where })).map(({ code }) => code));
  const namespaces = new Set((await db.namespace.findMany({ where })).map(({ name }) => name));
  const bases = input.bases.map((base) => {
    const content = Buffer.from(base.content, 'base64');
    // A renamed key is in a base under both names.
    const fits = content.length <= (2 * project.keyCounter + 1000) * baseTextBytes;
    if (fits && locales.has(base.locale) && namespaces.has(base.namespace)) {
      return { ...base, content };
    }
    const detail = `The base of ${quoted(base.locale)} and ${quoted(base.namespace)} does not fit this project.`;
    throw new ApiError(422, 'invalid-base', detail);
  });
  await storeBases(db, project, bases, { byReader });
}
