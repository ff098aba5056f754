import { codePageFormat } from '../code-page-format.ts';
import type { Format } from '../format.ts';
import { xmlCodePages } from '../xml/index.ts';
import { readXliff } from './read.ts';
import { writeXliff } from './write.ts';

/** XLIFF 1.2 and 2.0. */
export const xliff: Format = codePageFormat(
  {
    name: 'xliff',
    extensions: ['.xlf', '.xliff', '.xlf2'],
    mediaType: 'application/xliff+xml',
    holds: 'source-and-target',
    read: readXliff,
    write: writeXliff,
  },
  xmlCodePages,
);
