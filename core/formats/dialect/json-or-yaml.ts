import type { Format } from '../format.ts';
import { readJson } from '../json/read.ts';
import { writeJson } from '../json/write.ts';
import { textFormat } from '../text-format.ts';
import { plainYaml } from '../yaml/file.ts';
import type { Dialect } from './dialect.ts';
import { inDialect, type StringFile } from './format.ts';
import { commonJsonDialect } from './recognize.ts';

const nestedJson: StringFile = {
  read: readJson,
  write: (sections, context) => writeJson(sections, context, 'nested'),
};

/** A dialect's format. Its files are JSON, unless their name says YAML. */
export function dialectFormat(dialect: Dialect): Format {
  const fileAt = (path: string) =>
    inDialect(dialect, /\.ya?ml$/i.test(path) ? plainYaml : nestedJson);
  const format = textFormat({
    name: dialect.name,
    extensions: ['.json', '.jsonc'],
    mediaType: 'application/json',
    holds: 'one-locale',
    read: (content, context) => fileAt(context.path).read(content, context),
    write: (sections, context) => fileAt(context.path).write(sections, context),
  });
  return { ...format, recognizes: (content) => commonJsonDialect([content]) === dialect.name };
}
