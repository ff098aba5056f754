import { appendFile, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { InputFile } from '../../../core/formats/index.ts';

/** Where an upload's bytes wait on the disk. */
interface Spooled {
  file: string;
  start: number;
  length: number;
}

export interface ReceivedFile extends Omit<InputFile, 'content'> {
  content: Uint8Array | Spooled;
}

export type Keep = (content: Buffer) => Promise<ReceivedFile['content']>;

/** On their way to the worker, bytes in memory are copied several times. */
const MEMORY_BYTES = 4 * 1024 * 1024;

/** Gives `work` a place for uploads: memory for the first, a temporary file for the rest. */
export async function withSpool<Result>(work: (keep: Keep) => Promise<Result>): Promise<Result> {
  let folder: string | undefined;
  let inMemory = 0;
  let onDisk = 0;

  const keep: Keep = async (content) => {
    if (inMemory < MEMORY_BYTES || content.length === 0) {
      inMemory += content.length;
      return content;
    }
    folder ??= await mkdtemp(join(tmpdir(), 'localoom-upload-'));
    const spooled = { file: join(folder, 'files'), start: onDisk, length: content.length };
    await appendFile(spooled.file, content);
    onDisk += content.length;
    return spooled;
  };

  try {
    return await work(keep);
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

export function isInMemory(file: ReceivedFile): file is InputFile {
  return file.content instanceof Uint8Array;
}

export async function loadFile(received: ReceivedFile): Promise<InputFile> {
  if (isInMemory(received)) return received;
  const { file, start, length } = received.content as Spooled;
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, start);
    if (bytesRead < length)
      throw new Error(`The upload of ${received.path} is cut off in ${file}.`);
    return { ...received, content: buffer };
  } finally {
    await handle.close();
  }
}
