import type { Entry, Section } from '../../../core/formats/index.ts';
import { isPseudoLocale } from '../../../core/message/index.ts';
import { chainsOf, messageSettings } from '../../catalog/index.ts';
import type { Locale, Project, Tx } from '../../platform/index.ts';
import { type EntriesByNamespace, loadEntries } from '../catalog-entries.ts';
import type { PlannedFile } from './plan-files.ts';
import { pseudoEntries } from './pseudo-entries.ts';
import type { ExportQuery } from './schemas.ts';

export interface ExportTexts {
  sources: EntriesByNamespace;
  sectionsOf(file: PlannedFile): Promise<Section[]>;
}

/** Gives each file its entries, with the untranslated ones treated as the query says. */
export async function exportTexts(
  db: Tx,
  project: Project,
  locales: Locale[],
  { untranslated, onlyNamespace }: Pick<ExportQuery, 'untranslated'> & { onlyNamespace?: string },
): Promise<ExportTexts> {
  const { sourceLocale } = project;
  const chains = chainsOf(project, locales);
  // Of every namespace, since a link may lead to any.
  const sources = await loadEntries(db, project, sourceLocale);
  let loaded = new Map([[sourceLocale, sources]]);

  async function entriesIn(code: string): Promise<EntriesByNamespace> {
    return isPseudoLocale(code) && !chains.has(code)
      ? pseudoEntries(sources, code, messageSettings(project))
      : loadEntries(db, project, code, onlyNamespace);
  }

  /** Files come in the order of their locales, so only those at hand stay in memory. */
  async function load(codes: string[]): Promise<void> {
    const next = new Map([[sourceLocale, sources]]);
    for (const code of codes) {
      const entries = next.get(code) ?? loaded.get(code);
      next.set(code, entries ?? (await entriesIn(code)));
    }
    loaded = next;
  }
  const chainOf = (code: string) => (untranslated === 'fallback' && chains.get(code)) || [code];
  const textOf = (code: string, namespace: string, name: string) =>
    loaded.get(code)?.get(namespace)?.get(name)?.text ?? null;

  function treated(
    file: PlannedFile,
    { locale, namespace }: Omit<Section, 'entries'>,
    entry: Entry,
  ): Entry | [] {
    const { name, text } = entry;
    const hasSource = textOf(sourceLocale, namespace, name) !== null;
    if (untranslated === 'only' || untranslated === 'omit') {
      const targets = file.locales.filter((code) => code !== sourceLocale);
      const lacking = targets.filter((code) => textOf(code, namespace, name) === null);
      const isWanted =
        untranslated === 'only'
          ? hasSource && lacking.length > 0
          : targets.length === 0
            ? hasSource
            : lacking.length < targets.length;
      if (!isWanted) return [];
    }
    if (text !== null || !hasSource || !untranslated || untranslated === 'omit') return entry;
    const fallback = chainOf(locale).map((code) => textOf(code, namespace, name));
    return { ...entry, state: undefined, text: fallback.find((found) => found !== null) ?? '' };
  }

  /** The source text decides, so that a key is in the same kind of file in every locale. */
  function belongsIn({ format, extension }: PlannedFile, namespace: string, entry: Entry): boolean {
    if (!format.extensionFor) return true;
    const source = sources.get(namespace)?.get(entry.name);
    const kinds = [entry, source].flatMap((one) => (one?.text ? format.extensionFor!(one) : []));
    return (
      extension === (kinds.find((kind) => kind !== format.extensions[0]) ?? format.extensions[0])
    );
  }

  return {
    sources,
    async sectionsOf(file) {
      await load(file.locales.flatMap(chainOf));
      return file.namespaces.flatMap((namespace) =>
        file.locales.map((locale) => {
          const entries = [...(loaded.get(locale)?.get(namespace)?.values() ?? [])]
            .filter((entry) => belongsIn(file, namespace, entry))
            .flatMap((entry) => treated(file, { locale, namespace }, entry));
          return { locale, namespace, entries };
        }),
      );
    },
  };
}
