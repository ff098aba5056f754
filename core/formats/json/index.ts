import type { Format } from '../format.ts';
import { textFormat } from '../text-format.ts';
import { readJson } from './read.ts';
import { writeJson } from './write.ts';

/** Flat or nested JSON whose strings are ICU messages already. */
export const json: Format = textFormat({
  name: 'json',
  extensions: ['.json', '.jsonc'],
  mediaType: 'application/json',
  holds: 'one-locale',
  read: readJson,
  write: writeJson,
});
