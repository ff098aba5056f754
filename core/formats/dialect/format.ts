import type { FileContext } from '../format.ts';
import { unlessFaulty } from '../problems.ts';
import type { Dialect, StringFile } from './dialect.ts';
import { readMessages } from './read.ts';
import { writeStrings } from './write.ts';

/** The same file with ICU messages in place of the dialect's strings. */
export function inDialect(dialect: Dialect, file: StringFile): StringFile {
  const messagesIn = (content: string, context: FileContext) =>
    readMessages(dialect, file.read(content, context), context);
  return {
    read(content, context) {
      const { messages, problems } = messagesIn(content, context);
      return { sections: [{ entries: messages.map(({ entry }) => entry) }], problems };
    },
    write(sections, context) {
      const { sourceLocale, namespace } = context;
      const [section = { locale: sourceLocale, namespace, entries: [] }] = sections;
      const inSource = (content: string) =>
        messagesIn(content, { ...context, locale: sourceLocale });
      const files = {
        layout: context.layout?.trim() ? messagesIn(context.layout, context).messages : [],
        model: () => unlessFaulty(context.model, inSource)?.messages ?? [],
      };
      const { strings, losses } = writeStrings(dialect, section.entries, files, context);
      const written = file.write([{ ...section, entries: strings }], context);
      return { content: written.content, losses: losses.concat(written.losses) };
    },
  };
}
