import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { backUp, restore } from '../backup/index.ts';
import { StartError } from '../platform/index.ts';
import { withDatabase } from './with-database.ts';

const STANDARD_STREAM = '-';

const FILE_FAULTS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'this user has no right to it'],
  ['EISDIR', 'it is a folder'],
  ['ENOSPC', 'the disk is full'],
]);

function explainFileError(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const fault = FILE_FAULTS.get(error.code ?? '');
    throw fault ? new StartError(`Cannot use ${file}: ${fault}.`) : error;
  };
}

/** An earlier backup of the same name stays until the new one is whole and on the disk. */
async function backUpToFile(databaseUrl: string, file: string): Promise<void> {
  const partial = `${file}.${process.pid}.partial`;
  // It holds password hashes and webhook secrets.
  const handle: FileHandle = await open(partial, 'w', 0o600);
  try {
    await backUp(databaseUrl, handle.createWriteStream({ flush: true }));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function backupCommand(file: string): Promise<void> {
  await withDatabase(async ({ databaseUrl }) => {
    if (file === STANDARD_STREAM) return backUp(databaseUrl, process.stdout);
    await backUpToFile(databaseUrl, file).catch(explainFileError(file));
    console.log(`Wrote ${file}.`);
  });
}

export async function restoreCommand(file: string): Promise<void> {
  const explain = explainFileError(file);
  const input =
    file === STANDARD_STREAM ? process.stdin : (await open(file).catch(explain)).createReadStream();
  const createdAt = await withDatabase(
    ({ databaseUrl }) => restore(databaseUrl, input).catch(explain),
    { mayCreate: true },
  );
  console.log(`Restored the backup of ${createdAt}.`);
}
