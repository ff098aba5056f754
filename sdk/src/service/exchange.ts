import { type InputFile, readFile } from '../../../core/formats/index.ts';
import type { components } from '../generated/api.ts';
import { dataOf, type Service } from './connect.ts';
import { listUntranslated } from './project.ts';

export type ImportResult = components['schemas']['ImportResult'];

/** Sends the files as one import, which the service takes whole or not at all. */
export function importFiles(
  service: Service,
  files: (InputFile & { content: Uint8Array<ArrayBuffer> })[],
  { dryRun = false, overwriteReviewed = false }: { dryRun?: boolean; overwriteReviewed?: boolean },
): Promise<ImportResult> {
  const form = new FormData();
  form.set('fileOptions', JSON.stringify(files.map(({ content, ...options }) => options)));
  for (const { path, content } of files) form.append('files', new Blob([content]), path);
  return dataOf(
    service,
    service.api.POST('/projects/{slug}/imports', {
      params: {
        path: { slug: service.slug },
        query: { dryRun: String(dryRun), overwriteReviewed: String(overwriteReviewed) },
      },
      // The generated type describes the form's fields; openapi-fetch sends a FormData as it is.
      body: form as never,
    }),
  );
}

/** ICU texts by key name, drafts and broken ones included. Untranslated keys are left out. */
export async function exportTexts(
  service: Service,
  { locale, namespace }: { locale: string; namespace: string },
): Promise<Map<string, string>> {
  const body = await dataOf(
    service,
    service.api.GET('/projects/{slug}/export', {
      params: {
        path: { slug: service.slug },
        query: { locale, namespace, format: 'json', structure: 'flat' },
      },
      parseAs: 'arrayBuffer',
    }),
  );
  // JSON.parse would move names such as "404" to the front.
  const file = { path: 'export.json', content: new Uint8Array(body), format: 'json', locale };
  const { sections } = await readFile(file, { sourceLocale: locale });
  const entries = sections.flatMap((section) => section.entries);
  const texts = new Map(entries.flatMap(({ name, text }) => (text === null ? [] : [[name, text]])));
  // An export repeats the blanks of the imported file, which look like texts empty on purpose.
  if (entries.some(({ text }) => text === '')) {
    for (const { name } of await listUntranslated(service, { locale, namespace })) {
      texts.delete(name);
    }
  }
  return texts;
}
