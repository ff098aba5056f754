import iconv from 'iconv-lite';
import { decodeText, encodeText, plainUtf8 } from './encoding.ts';
import type { Format } from './format.ts';
import { FileError, type FileProblem, placeFinder, quoted } from './problems.ts';

export interface CodePageRules {
  /** The code page that a file names, given its start as Latin-1. */
  declared?(start: string): string | undefined;
  /** The code page of a file that names none and is not UTF-8, where the specification has one. */
  fallback?: 'latin1';
  /** Spells a character that the code page lacks. */
  escape?(character: string): string;
  /** Without `escape`, a file that needs such a character becomes UTF-8, and must say so. */
  declareUtf8?(content: string): string;
}

interface Decoded {
  text: string;
  /** Nothing in the file says that it is in this code page. */
  isAssumed?: boolean;
  encode(content: string): Uint8Array;
}

const startBytes = 16 * 1024;
const singleByte = /^(iso|latin|windows-?125|cp-?125|koi8)/i;

/** Like `textFormat`, for a format whose files may be in a legacy code page. They stay in it. */
export function codePageFormat(format: Format<string>, rules: CodePageRules): Format {
  return {
    ...format,
    recognizes: undefined,
    async read(bytes, context) {
      const { text, isAssumed } = decodeDeclared(bytes, rules);
      const result = await format.read(text, context);
      return isAssumed
        ? { ...result, problems: [assumedLatin1(text), ...(result.problems ?? [])] }
        : result;
    },
    async write(sections, context) {
      const layout = context.layout?.length ? decodeDeclared(context.layout, rules) : undefined;
      const model = context.model?.length ? decodeDeclared(context.model, rules) : undefined;
      const { content, losses } = await format.write(sections, {
        ...context,
        layout: layout?.text.trim() ? layout.text : undefined,
        model: model?.text,
      });
      if (content === layout?.text) return { content: context.layout!, losses };
      return { content: layout?.encode(content) ?? encodeText(content, plainUtf8), losses };
    },
  };
}

export function decodeDeclared(bytes: Uint8Array, rules: CodePageRules): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString('latin1', 0, startBytes);
  const isMarked = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|.?\0)/s.test(start);
  const declared = isMarked ? undefined : rules.declared?.(start);
  const named =
    declared && !/^(utf|ucs|charset$|(us-)?ascii$)/i.test(declared) ? declared : undefined;
  // An editor that saves as UTF-8 leaves the declaration as it was.
  if (!named || (singleByte.test(named) && isMultibyteUtf8(bytes))) {
    const { text, encoding } = decodeText(bytes, rules.fallback);
    const isLatin1 = encoding.charset === 'latin1';
    return {
      text,
      isAssumed: isLatin1,
      encode: isLatin1 ? encoderFor('latin1', rules) : (all) => encodeText(all, encoding),
    };
  }
  if (!iconv.encodingExists(named)) {
    const message = `The file names the unknown encoding ${quoted(named)}. Save it as UTF-8.`;
    throw new FileError('unsupported-encoding', message, placeFinder(start)(start.indexOf(named)));
  }
  const text = iconv.decode(buffer, named);
  if (text.includes('\uFFFD')) {
    const message = `The file is not valid ${named}, the encoding that it names. Save it as UTF-8.`;
    throw new FileError('unsupported-encoding', message, placeFinder(text)(text.indexOf('\uFFFD')));
  }
  return { text, encode: encoderFor(named, rules) };
}

function assumedLatin1(text: string): FileProblem {
  const offset = text.search(/\P{ASCII}/u);
  const example = quoted(text.slice(offset, offset + 20).split(/[\r\n]/)[0]!);
  const message = `The file is not UTF-8, so it is read as Latin-1. If ${example} looks wrong, save it as UTF-8.`;
  return { code: 'assumed-encoding', severity: 'warning', message, ...placeFinder(text)(offset) };
}

function isMultibyteUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return text.length < bytes.length && !text.includes('\uFFFD');
}

function encoderFor(codePage: string, rules: CodePageRules): Decoded['encode'] {
  return (content) => {
    const lacking = new Set(
      [...new Set(content)].filter(
        (character) => iconv.decode(iconv.encode(character, codePage), codePage) !== character,
      ),
    );
    if (lacking.size === 0) return iconv.encode(content, codePage);
    const { escape, declareUtf8 } = rules;
    if (!escape) return encodeText(declareUtf8?.(content) ?? content, plainUtf8);
    const escaped = content.replace(/\P{ASCII}/gu, (one) => (lacking.has(one) ? escape(one) : one));
    return iconv.encode(escaped, codePage);
  };
}
