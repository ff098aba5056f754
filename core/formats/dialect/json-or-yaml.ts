import type { Format } from '../format.ts';
import { textFormat } from '../text-format.ts';
import type { Dialect } from './dialect.ts';
import { inDialect } from './format.ts';
import { commonJsonDialect } from './recognize.ts';
import { stringFileAt } from './string-file.ts';

export function dialectFormat(dialect: Dialect): Format {
  const fileAt = (path: string) => inDialect(dialect, stringFileAt(path));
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
