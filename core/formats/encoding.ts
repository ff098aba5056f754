import { FileError, placeFinder } from './problems.ts';

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';
  byteOrderMark: boolean;
}

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

export const plainUtf8: Encoding = { charset: 'utf-8', byteOrderMark: false };

const saveAsUtf8 = 'Save it as UTF-8.';

/**
 * Reads UTF-8 and UTF-16, with or without a byte order mark. Line ends stay as they are.
 * A legacy code page is never guessed: `legacy` is for formats whose specification names one.
 */
export function decodeText(bytes: Uint8Array, legacy?: 'latin1'): DecodedText {
  const encoding = detectEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding.charset, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (legacy && encoding.charset === 'utf-8' && !encoding.byteOrderMark) {
      return { text: decodeLatin1(bytes), encoding: { charset: legacy, byteOrderMark: false } };
    }
    throw undecodable(bytes, encoding);
  }
}

/** The inverse of `decodeText`. For Latin-1 the caller escapes what lies beyond it. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  const marked = encoding.byteOrderMark ? `\uFEFF${text}` : text;
  if (encoding.charset === 'utf-8') return new TextEncoder().encode(marked);
  if (encoding.charset === 'latin1') return encodeLatin1(marked);

  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding.charset === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function detectEncoding(bytes: Uint8Array): Encoding {
  const startsWith = (...start: number[]) => start.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xef, 0xbb, 0xbf)) return { charset: 'utf-8', byteOrderMark: true };
  const looksLikeUtf32 =
    startsWith(0xff, 0xfe, 0, 0) ||
    startsWith(0, 0, 0xfe, 0xff) ||
    (bytes[1] === 0 && bytes[2] === 0 && (bytes[0] === 0) !== (bytes[3] === 0));
  if (looksLikeUtf32) {
    throw new FileError('unsupported-encoding', `The file is in UTF-32. ${saveAsUtf8}`, {
      line: 1,
      column: 1,
    });
  }
  if (startsWith(0xff, 0xfe)) return { charset: 'utf-16le', byteOrderMark: true };
  if (startsWith(0xfe, 0xff)) return { charset: 'utf-16be', byteOrderMark: true };

  // Every format has ASCII punctuation, which UTF-16 pads with a zero on one side.
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const surplus = zeros(1) - zeros(0);
  if (Math.abs(surplus) < Math.max(2, sample.length / 32)) return plainUtf8;
  return { charset: surplus > 0 ? 'utf-16le' : 'utf-16be', byteOrderMark: false };
}

function undecodable(bytes: Uint8Array, encoding: Encoding): FileError {
  const text = new TextDecoder(encoding.charset).decode(bytes);
  // Encoding the lenient reading again shows which replacement character is not the file's own.
  const again = encodeText(text, encoding);
  const firstChange = again.findIndex((byte, index) => byte !== bytes[index]);
  const before = new TextDecoder(encoding.charset).decode(again.subarray(0, firstChange), {
    stream: true,
  });
  const cause =
    encoding.charset === 'utf-8'
      ? 'The file is not valid UTF-8; its encoding may be a legacy code page such as Windows-1252.'
      : 'The file starts as UTF-16, but is cut off or damaged.';
  const place = placeFinder(before)(before.length);
  return new FileError('unsupported-encoding', `${cause} ${saveAsUtf8}`, place);
}

// TextDecoder's "latin1" is Windows-1252, which would not give the same bytes back.
function decodeLatin1(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192) {
    parts.push(String.fromCharCode(...bytes.subarray(start, start + 8192)));
  }
  return parts.join('');
}

function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0xff) throw new Error(`Latin-1 has no character U+${code.toString(16)}.`);
    bytes[index] = code;
  }
  return bytes;
}
