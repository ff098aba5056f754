import type { Entry, WriteContext } from '../format.ts';
import { escapeAttribute } from '../xml/index.ts';
import { parseXliff } from './document.ts';
import { dataOf } from './read.ts';

/** In the wanted version, else that of the source locale's file, or that the keys came from; else in 1.2. */
export function emptyFile(entries: Entry[], context: WriteContext<string>, wanted?: 1 | 2): string {
  const { model, path, locale, sourceLocale, namespace } = context;
  const stored = entries
    .map((entry) => dataOf(context.sourceEntry(entry.name) ?? entry))
    .find((data) => data.version);
  const { version: known, origin } = model ? parseXliff(model, context) : (stored ?? {});
  const version = wanted ?? known ?? (/\.xlf2$/i.test(path) ? 2 : 1);
  const target = (attribute: string) =>
    locale === sourceLocale ? '' : ` ${attribute}="${locale}"`;
  const original =
    origin === 'angular'
      ? ['ng2.template', 'ng.template'][version - 1]
      : escapeAttribute(namespace);
  const tool = '    <header><tool tool-id="com.apple.dt.xcode" tool-name="Xcode"/></header>';
  const lines =
    version === 1
      ? [
          '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
          `  <file source-language="${sourceLocale}"${target('target-language')} datatype="plaintext" original="${original}">`,
          ...(origin === 'xcode' ? [tool] : []),
          '    <body>',
          '    </body>',
        ]
      : [
          `<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="${sourceLocale}"${target('trgLang')}>`,
          `  <file id="${origin === 'angular' ? 'ngi18n' : 'messages'}" original="${original}">`,
        ];
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, '  </file>', '</xliff>', ''].join(
    '\n',
  );
}
