import type { Entry, FormatData } from '../../core/formats/index.ts';
import type { Project, Tx } from '../platform/index.ts';

/** Entries by namespace and name, in the order in which their keys were created. */
export type EntriesByNamespace = Map<string, Map<string, Entry>>;

interface EntryRow extends Pick<Entry, 'name' | 'text'> {
  namespace: string;
  state: NonNullable<Entry['state']> | null;
  description: string;
  formatData: FormatData | null;
}

/** Every key with its text in one locale, drafts and broken texts included. */
export async function loadEntries(
  tx: Tx,
  project: Project,
  locale: string,
  namespace?: string,
): Promise<EntriesByNamespace> {
  const rows = await tx.$queryRaw<EntryRow[]>`
    SELECT n.name AS namespace, k.name, k.description, k.format_data AS "formatData", t.text,
      t.state::text
    FROM keys k
    JOIN namespaces n ON n.id = k.namespace_id
    LEFT JOIN translations t ON t.key_id = k.id AND t.locale_id = (
      SELECT id FROM locales WHERE project_id = ${project.id} AND code = ${locale})
    WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL
      AND n.name = coalesce(${namespace ?? null}::text, n.name)
    ORDER BY k.number`;

  const entries: EntriesByNamespace = new Map();
  for (const { namespace, state, description, formatData, ...entry } of rows) {
    setEntry(entries, namespace, {
      ...entry,
      state: state ?? undefined,
      description: description || undefined,
      formatData: formatData ?? undefined,
    });
  }
  return entries;
}

export function setEntry(entries: EntriesByNamespace, namespace: string, entry: Entry): void {
  const byName = entries.get(namespace) ?? new Map<string, Entry>();
  entries.set(namespace, byName.set(entry.name, entry));
}
