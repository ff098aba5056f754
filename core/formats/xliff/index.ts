import { codePageFormat } from '../code-page-format.ts';
import type { Format } from '../format.ts';
import { xmlCodePages } from '../xml/index.ts';
import { readXliff } from './read.ts';
import { writeXliff } from './write.ts';

/** Each reads both versions. `version` is that of its new files. */
function xliffFormat(name: string, extensions: Format['extensions'], version?: 1 | 2): Format {
  const format: Format<string> = {
    name,
    extensions,
    mediaType: 'application/xliff+xml',
    holds: 'source-and-target',
    read: readXliff,
    write: (sections, context) => writeXliff(sections, context, version),
  };
  return codePageFormat(format, xmlCodePages);
}

export const xliff: Format = xliffFormat('xliff', ['.xlf', '.xliff', '.xlf2']);
export const xliff1: Format = xliffFormat('xliff-1.2', ['.xlf', '.xliff'], 1);
export const xliff2: Format = xliffFormat('xliff-2.0', ['.xlf', '.xliff'], 2);
