import { mkdtemp, open, rm, stat, writeFile } from 'node:fs/promises';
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

export type Keep = (chunks: AsyncIterable<Buffer>) => Promise<ReceivedFile['content']>;

/** On their way to the worker, bytes in memory are copied several times. */
const MEMORY_BYTES = 4 * 1024 * 1024;

/** Gives `work` a place for uploads: memory for the first, a temporary file for the rest. */
export async function withSpool<Result>(work: (keep: Keep) => Promise<Result>): Promise<Result> {
  let folder: string | undefined;
  let inMemory = 0;
  let onDisk = 0;

  const keep: Keep = async (chunks) => {
    if (inMemory < MEMORY_BYTES) {
      const kept: Buffer[] = [];
      for await (const chunk of chunks) kept.push(chunk);
      const content = Buffer.concat(kept);
      inMemory += content.length;
      return content;
    }
    folder ??= await mkdtemp(join(tmpdir(), 'localoom-upload-'));
    const file = join(folder, 'files');
    const start = onDisk;
    await writeFile(file, chunks, { flag: 'a' });
    onDisk = (await stat(file)).size;
    return { file, start, length: onDisk - start };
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
