import type { MultipartFile, MultipartValue } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { type FileOptions, fileTooLarge, quoted } from '../../../core/formats/index.ts';
import { limits } from '../../../core/limits.ts';
import { ApiError } from '../../platform/index.ts';
import { refusal } from '../refusal.ts';
import { FileOptionList, SyncOptions } from '../schemas.ts';
import type { Keep, ReceivedFile } from './spool.ts';

type Upload = Pick<ReceivedFile, 'path' | 'content'>;
type Fields = Map<string, unknown>;

/** The text fields, each with the code of its refusal. */
const errorCodes = { fileOptions: 'invalid-file-options', sync: 'invalid-sync' };

export const multipartOptions = {
  preservePath: true,
  throwFileSizeLimit: false,
  limits: {
    fileSize: limits.fileBytes,
    fieldSize: limits.fileBytes,
    // One more than is allowed, so that our own refusal comes first.
    parts: limits.importFiles + 3,
  },
};

/** The files of a multipart request, each with its options. `defaults` come from the query. */
export async function receiveFiles(
  request: FastifyRequest,
  defaults: FileOptions,
  keep: Keep,
): Promise<{ files: ReceivedFile[]; sync?: SyncOptions }> {
  if (!request.isMultipart()) {
    throw new ApiError(415, 'not-multipart', 'Send the files as multipart/form-data.');
  }
  const { uploads, fields } = await receiveParts(request, keep).catch((error: unknown) => {
    const isDiskFault = error instanceof Error && 'syscall' in error;
    if (error instanceof ApiError || isDiskFault) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new ApiError(400, 'invalid-multipart', `The multipart body cannot be read: ${cause}.`);
  });
  if (uploads.length === 0) {
    throw new ApiError(400, 'no-files', 'The body holds no part with a file name.');
  }
  const options = optionsByPath(jsonField(fields, 'fileOptions', FileOptionList) ?? [], uploads);
  return {
    files: uploads.map((upload) => ({ ...defaults, ...options.get(upload.path), ...upload })),
    sync: jsonField(fields, 'sync', SyncOptions),
  };
}

async function receiveParts(
  request: FastifyRequest,
  keep: Keep,
): Promise<{ uploads: Upload[]; fields: Fields }> {
  const uploads: Upload[] = [];
  const fields: Fields = new Map();
  let bytes = 0;

  for await (const part of request.parts()) {
    if (part.type === 'field') {
      const { fieldname } = part;
      if (fields.has(fieldname) || !Object.hasOwn(errorCodes, fieldname)) throw unknownField(part);
      fields.set(fieldname, part.value);
      continue;
    }
    const upload = await receiveFile(part, keep);
    uploads.push(upload);
    bytes += upload.content.length;
    if (bytes > limits.importBytes || uploads.length > limits.importFiles) {
      const limit = `${limits.importFiles} files or ${limits.importBytes / 1024 / 1024} MB`;
      const detail = `${upload.path}: The import exceeds the limit of ${limit}. Send it in parts.`;
      throw new ApiError(413, 'import-too-large', detail);
    }
  }
  return { uploads, fields };
}

async function receiveFile(part: MultipartFile, keep: Keep): Promise<Upload> {
  const path = part.filename ?? '';
  if (path === '' || path.length > limits.pathLength || /[\p{Cc}\p{Surrogate}]/u.test(path)) {
    const rule = `1 to ${limits.pathLength} characters, and no control character`;
    const detail = `The file name ${quoted(path)} in the field ${quoted(part.fieldname ?? '')} must have ${rule}.`;
    throw new ApiError(400, 'invalid-file-name', detail);
  }
  const content = await keep(part.file);
  if (part.file.truncated) throw refusal(fileTooLarge(path).problem);
  return { path, content };
}

/** Ignoring a field such as `dryRun` would do what its sender wanted to avoid. */
function unknownField({ fieldname }: MultipartValue): ApiError {
  const detail = `The field ${quoted(fieldname ?? '')} is not expected. A file needs a file name, options go in the query, and the only other fields are one "fileOptions" and one "sync".`;
  return new ApiError(400, 'unknown-field', detail);
}

function invalidField(name: keyof typeof errorCodes, cause: string): ApiError {
  return new ApiError(400, errorCodes[name], name + cause);
}

function jsonField<Value>(
  fields: Fields,
  name: keyof typeof errorCodes,
  schema: z.ZodType<Value>,
): Value | undefined {
  let value = fields.get(name);
  if (value === undefined) return undefined;
  try {
    if (typeof value === 'string') value = JSON.parse(value);
  } catch {
    throw invalidField(name, ': This is not valid JSON.');
  }
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  const path = issue?.path.map((step) => `.${String(step)}`).join('');
  throw invalidField(name, `${path}: ${issue?.message}.`);
}

function optionsByPath(
  list: z.infer<typeof FileOptionList>,
  uploads: Upload[],
): Map<string, FileOptions> {
  const invalid = (cause: string) => invalidField('fileOptions', cause);
  const paths = new Set(uploads.map((upload) => upload.path));
  const options = new Map<string, FileOptions>();
  for (const { path, ...given } of list) {
    // Browsers and fetch send a quotation mark in a file name as %22.
    const sent = paths.has(path) ? path : path.replaceAll('"', '%22');
    if (!paths.has(sent)) throw invalid(`: No file is named ${quoted(path)}.`);
    if (options.has(sent)) throw invalid(`: ${quoted(path)} is listed twice.`);
    options.set(sent, given);
  }
  return options;
}
