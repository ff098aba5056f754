import { readFile, stat } from 'node:fs/promises';
import { FileError } from '../../../core/formats/problems.ts';
import { limits } from '../../../core/limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'You have no permission to read this file.',
};

/** `file` is the path that an error shows. */
export async function readBytes(path: string, file: string): Promise<Uint8Array<ArrayBuffer>> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new FileError('unreadable-file', CAUSES[error.code ?? ''] ?? error.message, { file });
  };
  const stats = await stat(path).catch(refuse);
  if (!stats.isFile()) throw new FileError('unreadable-file', 'This is not a file.', { file });
  if (stats.size > limits.fileBytes) {
    const message = `The file is larger than the limit of ${limits.fileBytes / 2 ** 20} MB.`;
    throw new FileError('file-too-large', message, { file });
  }
  return readFile(path).catch(refuse);
}
