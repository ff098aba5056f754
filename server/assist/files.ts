import { buffer } from 'node:stream/consumers';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { FileError, inFile, type FileProblem } from '../../core/formats/index.ts';
import { receiveFiles, refusal } from '../exchange/index.ts';
import { ApiError } from '../platform/index.ts';

export interface Upload {
  path: string;
  content: Uint8Array;
}

const MOST_PROBLEMS = 100;

export const FileForm = z.object({
  file: z.string().meta({ format: 'binary' }).describe('The file, under any field name.'),
});

export async function receiveFile(request: FastifyRequest): Promise<Upload> {
  let count = 0;
  const { files } = await receiveFiles(request, {}, async (chunks) => {
    if (++count > 1) throw new ApiError(400, 'too-many-files', 'Send one file at a time.');
    return buffer(chunks);
  });
  return files[0] as Upload;
}

/** Refuses a file that cannot be used, and names it in the first of its other problems. */
export async function readUpload<Read extends { problems: FileProblem[] }>(
  { path, content }: Upload,
  read: (content: Uint8Array) => Read,
): Promise<Read> {
  try {
    const result = await inFile(path, async () => read(content));
    const listed = result.problems.slice(0, MOST_PROBLEMS);
    return { ...result, problems: listed.map((problem) => ({ ...problem, file: path })) };
  } catch (error) {
    throw error instanceof FileError ? refusal(error.problem) : error;
  }
}
