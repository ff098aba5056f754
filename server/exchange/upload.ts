import type { MultipartFile, MultipartValue } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import {
  type FileOptions,
  fileTooLarge,
  type InputFile,
  quoted,
} from '../../core/formats/index.ts';
import { limits } from '../../core/limits.ts';
import { ApiError } from '../platform/index.ts';
import { refusal } from './refusal.ts';
import { FileOptionList } from './schemas.ts';

type Upload = Pick<InputFile, 'path' | 'content'>;

export const multipartOptions = {
  preservePath: true,
  throwFileSizeLimit: false,
  limits: {
    fileSize: limits.fileBytes,
    fieldSize: limits.fileBytes,
    // One more than is allowed, so that our own refusal comes first.
    parts: limits.importFiles + 2,
  },
};

/** The files of a multipart request, each with its options. `defaults` come from the query. */
export async function receiveFiles(
  request: FastifyRequest,
  defaults: FileOptions,
): Promise<InputFile[]> {
  if (!request.isMultipart()) {
    throw new ApiError(415, 'not-multipart', 'Send the files as multipart/form-data.');
  }
  const { uploads, fileOptions } = await receiveParts(request).catch((error: unknown) => {
    if (error instanceof ApiError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new ApiError(400, 'invalid-multipart', `The multipart body cannot be read: ${cause}.`);
  });
  if (uploads.length === 0) {
    throw new ApiError(400, 'no-files', 'The body holds no part with a file name.');
  }
  const options = optionsByPath(fileOptions, uploads);
  return uploads.map((upload) => ({ ...defaults, ...options.get(upload.path), ...upload }));
}

async function receiveParts(
  request: FastifyRequest,
): Promise<{ uploads: Upload[]; fileOptions: unknown }> {
  const uploads: Upload[] = [];
  let fileOptions: unknown;
  let bytes = 0;

  for await (const part of request.parts()) {
    if (part.type === 'field') {
      if (fileOptions !== undefined || part.fieldname !== 'fileOptions') throw unknownField(part);
      fileOptions = part.value;
      continue;
    }
    const upload = await receiveFile(part);
    uploads.push(upload);
    bytes += upload.content.length;
    if (bytes > limits.importBytes || uploads.length > limits.importFiles) {
      const limit = `${limits.importFiles} files or ${limits.importBytes / 1024 / 1024} MB`;
      const detail = `${upload.path}: The import exceeds the limit of ${limit}. Send it in parts.`;
      throw new ApiError(413, 'import-too-large', detail);
    }
  }
  return { uploads, fileOptions };
}

async function receiveFile(part: MultipartFile): Promise<Upload> {
  const path = part.filename ?? '';
  if (path === '' || path.length > limits.pathLength || /[\p{Cc}\p{Surrogate}]/u.test(path)) {
    const rule = `1 to ${limits.pathLength} characters, and no control character`;
    const detail = `The file name ${quoted(path)} in the field ${quoted(part.fieldname ?? '')} must have ${rule}.`;
    throw new ApiError(400, 'invalid-file-name', detail);
  }
  const content = await part.toBuffer();
  if (part.file.truncated) throw refusal(fileTooLarge(path).problem);
  return { path, content };
}

/** Ignoring a field such as `dryRun` would do what its sender wanted to avoid. */
function unknownField({ fieldname }: MultipartValue): ApiError {
  const detail = `The field ${quoted(fieldname ?? '')} is not expected. A file needs a file name, options go in the query, and the only other field is one "fileOptions".`;
  return new ApiError(400, 'unknown-field', detail);
}

function optionsByPath(field: unknown, uploads: Upload[]): Map<string, FileOptions> {
  const invalid = (cause: string) =>
    new ApiError(400, 'invalid-file-options', `fileOptions${cause}`);
  let value = field ?? [];
  try {
    if (typeof value === 'string') value = JSON.parse(value);
  } catch {
    throw invalid(': This is not valid JSON.');
  }
  const { data: list, error } = FileOptionList.safeParse(value);
  if (!list) {
    const [issue] = error.issues;
    throw invalid(`${issue?.path.map((step) => `.${String(step)}`).join('')}: ${issue?.message}.`);
  }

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
