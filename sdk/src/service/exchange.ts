import type { InputFile } from '../../../core/formats/index.ts';
import { fileFingerprint, type Side } from '../../../core/sync/index.ts';
import type { components } from '../generated/api.ts';
import { dataOf, type Service } from './connect.ts';

export type ImportResult = components['schemas']['ImportResult'];
export type SyncTexts = components['schemas']['SyncTexts'];
export type RemoteLayout = SyncTexts['layouts'][number];
export type RemoteText = SyncTexts['namespaces'][number]['texts'][number];

export interface ImportOptions {
  dryRun?: boolean;
  overwriteReviewed?: boolean;
  prune?: boolean;
  prefer?: Side;
}

/** Sends the files as one three-way import, which the service takes whole or not at all. */
export function pushFiles(
  service: Service,
  files: InputFile[],
  bases: string[],
  { dryRun = false, overwriteReviewed = false, prune = false, prefer }: ImportOptions,
): Promise<ImportResult> {
  const form = new FormData();
  form.set('fileOptions', JSON.stringify(files.map(({ content, ...options }) => options)));
  form.set('sync', JSON.stringify({ bases, prefer }));
  for (const { path, content } of files)
    form.append('files', new Blob([content as Uint8Array<ArrayBuffer>]), path);
  const query = {
    dryRun: String(dryRun),
    overwriteReviewed: String(overwriteReviewed),
    prune: String(prune),
  };
  return dataOf(
    service,
    service.api.POST('/projects/{slug}/imports', {
      params: { path: { slug: service.slug }, query },
      // The generated type describes the form's fields; openapi-fetch sends a FormData as it is.
      body: form as never,
    }),
  );
}

/** The files in which a push would find nothing new. */
export async function findKnownFiles(
  service: Service,
  inputs: InputFile[],
  bases: string[],
): Promise<(ImportResult['files'][number] & { texts: number })[]> {
  const files = inputs.map((input) => ({ path: input.path, fingerprint: fileFingerprint(input) }));
  const call = service.api.POST('/projects/{slug}/sync/known-files', {
    params: { path: { slug: service.slug } },
    body: { files, bases },
  });
  return (await dataOf(service, call)).files;
}

export function readSyncTexts(
  service: Service,
  locale: string,
  bases: string[],
): Promise<SyncTexts> {
  const params = { path: { slug: service.slug } };
  const body = { locale, bases };
  return dataOf(service, service.api.POST('/projects/{slug}/sync/texts', { params, body }));
}

export async function readLayout(
  service: Service,
  { path, ...query }: RemoteLayout,
): Promise<Uint8Array> {
  const { data } = await service.api.GET('/projects/{slug}/sync/layout', {
    params: { path: { slug: service.slug }, query },
    parseAs: 'arrayBuffer',
  });
  return new Uint8Array(data ?? []);
}

const BASES_PER_CALL = 20;

export async function storeBases(
  service: Service,
  packed: { locale: string; namespace: string; content: Uint8Array }[],
): Promise<void> {
  const params = { path: { slug: service.slug } };
  for (let start = 0; start < packed.length; start += BASES_PER_CALL) {
    const bases = packed
      .slice(start, start + BASES_PER_CALL)
      .map(({ locale, namespace, content }) => {
        return { locale, namespace, content: Buffer.from(content).toString('base64') };
      });
    await service.api.POST('/projects/{slug}/sync/bases', { params, body: { bases } });
  }
}
