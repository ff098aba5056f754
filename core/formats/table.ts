import type { Format } from './format.ts';
import { json } from './json/index.ts';
import { FileError, quoted } from './problems.ts';

/** Of the formats with a file's extension, the first that recognizes it wins, else the plain one. */
export const formats: Format[] = [json];

export const formatNames: string[] = formats.map((format) => format.name);

export function formatNamed(name: string): Format {
  const format = formats.find((candidate) => candidate.name === name);
  if (format) return format;
  throw new FileError(
    'unknown-format',
    `There is no format ${quoted(name)}. Use one of: ${formatNames.join(', ')}.`,
  );
}
