import { readJson } from '../json/read.ts';
import { writeJson } from '../json/write.ts';
import { plainYaml } from '../yaml/file.ts';
import type { StringFile } from './dialect.ts';

const nestedJson: StringFile = {
  read: readJson,
  write: (sections, context) => writeJson(sections, context, 'nested'),
};

/** A dialect's files are JSON, unless their name says YAML. */
export function stringFileAt(path: string): StringFile {
  return /\.ya?ml$/i.test(path) ? plainYaml : nestedJson;
}
