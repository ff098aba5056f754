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
/** Well below the limit of a request's body, which 20 locales of a very large project exceed. */
const BYTES_PER_CALL = 8 * 1024 * 1024;

export async function storeBases(
  service: Service,
  packed: { locale: string; namespace: string; content: Uint8Array }[],
): Promise<void> {
  const params = { path: { slug: service.slug } };
  let bases: { locale: string; namespace: string; content: string }[] = [];
  let bytes = 0;
  for (const [index, { locale, namespace, content }] of packed.entries()) {
    bases.push({ locale, namespace, content: Buffer.from(content).toString('base64') });
    bytes += content.length;
    const isFull = bases.length === BASES_PER_CALL || bytes >= BYTES_PER_CALL;
    if (!isFull && index < packed.length - 1) continue;
    await service.api.POST('/projects/{slug}/sync/bases', { params, body: { bases } });
    bases = [];
    bytes = 0;
  }
}
