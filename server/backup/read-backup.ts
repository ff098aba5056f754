import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StartError } from '../platform/index.ts';
import { END_OF_TABLE, type Header, notABackup, parseHeader } from './format.ts';

export interface BackupReader {
  header: Header;
  /** The rows of the header's next table, in pieces. */
  nextTable(): AsyncGenerator<string>;
  /** Reads to the end, where gzip's checksum vouches for all that came before. */
  finish(): Promise<void>;
}

const PIECE_CHARACTERS = 65_536;

function damaged(): StartError {
  return new StartError('This backup is cut short or damaged. Nothing was changed.');
}

/** Only a line feed ends a line: `readline` would also split a text at other separators. */
async function* linesOf(input: Readable): AsyncGenerator<string, void> {
  const text = pipeline(input, createGunzip(), () => {}).setEncoding('utf8');
  let open = '';
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = open + lines[0];
      open = lines.pop()!;
      yield* lines;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw message.includes('header check') ? notABackup() : damaged();
  }
}

export async function readBackup(input: Readable): Promise<BackupReader> {
  const lines = linesOf(input);

  async function* nextTable(): AsyncGenerator<string> {
    let piece = '';
    for (;;) {
      const { done, value: line } = await lines.next();
      if (done) throw damaged();
      if (line === END_OF_TABLE) break;
      piece += `${line}\n`;
      if (piece.length < PIECE_CHARACTERS) continue;
      yield piece;
      piece = '';
    }
    if (piece) yield piece;
  }

  return {
    header: parseHeader((await lines.next()).value ?? ''),
    nextTable,
    async finish() {
      if (!(await lines.next()).done) throw damaged();
    },
  };
}
