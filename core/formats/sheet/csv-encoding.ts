import iconv from 'iconv-lite';
import { decodeText, encodeText } from '../encoding.ts';
import { FileError, type FileProblem } from '../problems.ts';

export interface DecodedCsv {
  text: string;
  encode(text: string): Uint8Array;
  problems: FileProblem[];
}

/** Excel reads UTF-8 only behind a byte order mark. */
export const encodeForExcel = (text: string): Uint8Array =>
  encodeText(text, { charset: 'utf-8', byteOrderMark: true });

/** The code page in which Windows saves "CSV" for a language. */
const codePages: [string, RegExp][] = [
  ['windows-1252', /^(af|ca|da|de|es|eu|fi|fo|fr|ga|gl|id|is|it|ms|nb|nl|nn|no|pt|sv|sw)\b/],
  ['windows-1250', /^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr-Latn)\b/],
  ['windows-1251', /^(be|bg|mk|ru|sr|uk)\b/],
  ['windows-1253', /^el\b/],
  ['windows-1254', /^tr\b/],
  ['windows-1255', /^he\b/],
  ['windows-1256', /^(ar|fa|ur)\b/],
  ['windows-1257', /^(et|lt|lv)\b/],
  ['windows-874', /^th\b/],
  ['shift_jis', /^ja\b/],
  ['cp949', /^ko\b/],
  ['big5', /^zh-(Hant|TW|HK)\b/],
  ['gbk', /^zh\b/],
];

/** A legacy code page is taken only where all the table's languages have the same one. */
export function decodeCsv(bytes: Uint8Array, localesIn: (text: string) => string[]): DecodedCsv {
  try {
    const { text, encoding } = decodeText(bytes);
    return { text, encode: (content) => encodeText(content, encoding), problems: [] };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const locales = localesIn(buffer.toString('latin1'));
    const foreign = locales.filter((code) => !/^en\b/.test(code));
    const pages = new Set(
      foreign.map((code) => codePages.find(([, languages]) => languages.test(code))?.[0]),
    );
    const [page] = locales.length > 0 && foreign.length === 0 ? ['windows-1252'] : pages;
    const text =
      page && pages.size <= 1 && !isMostlyUnicode(buffer) ? iconv.decode(buffer, page) : '\uFFFD';
    if (!page || text.includes('\uFFFD')) throw error;

    const message = `The file is not UTF-8. It is read as ${page}, the code page of its languages: check this text.`;
    const problem: FileProblem = {
      ...error.problem,
      code: 'guessed-encoding',
      severity: 'warning',
      message,
    };
    return { text, problems: [problem], encode: (content) => encodeIn(page, content) };
  }
}

/** Damaged or cut-off Unicode is no code page. */
function isMostlyUnicode(buffer: Buffer): boolean {
  const text = buffer.toString('utf8');
  const lengthWithout = (pattern: RegExp) => text.replace(pattern, '').length;
  const damaged = text.length - lengthWithout(/\uFFFD/g);
  const sound = text.length - lengthWithout(/\P{ASCII}/gu) - damaged;
  return text.includes('\0') || text.startsWith('\uFEFF') || sound >= damaged;
}

function encodeIn(page: string, content: string): Uint8Array {
  const bytes = iconv.encode(content, page);
  return iconv.decode(bytes, page) === content ? bytes : encodeForExcel(content);
}
