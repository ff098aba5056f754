import { compileMessages } from '../../../../sdk/src/compiler/index.ts';
import { builtInFormatters } from '../../../../sdk/src/formatters/index.ts';
import { createI18n } from '../../../../sdk/src/runtime/index.ts';
import type { MessageSyntax } from '../../../message/index.ts';
import { type Entry, type FileContents, readFile, writeFile } from '../../index.ts';

type Texts = Record<string, string | null>;

interface Options {
  locale?: string;
  sourceLocale?: string;
  /** The source locale's texts. */
  source?: Record<string, string>;
  model?: string;
  syntax?: MessageSyntax;
}

type Content = string | object;

export interface TestFile {
  read(content: Content): Promise<FileContents>;
  entries(content: Content): Promise<Entry[]>;
  texts(content: Content): Promise<Texts>;
  /** Each as its key and its code, like the losses. */
  problems(content: Content): Promise<string[]>;
  write(
    texts: Texts | Entry[],
    layout?: Content,
    keepOthers?: boolean,
  ): Promise<{ text: string; losses: string[] }>;
  /** The file with these texts changed. */
  edit(layout: Content, changes: Texts): Promise<string>;
  /** Localoom's `t` for ICU texts. */
  runtime(icu: Texts): ReturnType<typeof createI18n>['t'];
}

export const counts = Array.from({ length: 201 }, (_, count) => count);

/** One file of a project, to read, write and render. An object stands for its JSON. */
export function fileIn(format: string, path: string, options: Options = {}): TestFile {
  const { locale = 'en', sourceLocale = 'en', source = {}, model, syntax } = options;
  const bytesOf = (content: Content) =>
    Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  const sourceEntry = (name: string) =>
    Object.hasOwn(source, name) ? { name, text: source[name]! } : undefined;
  const project = { sourceLocale, syntax, sourceEntry };
  const read = (content: Content) => readFile({ path, format, content: bytesOf(content) }, project);

  async function entries(content: Content): Promise<Entry[]> {
    const { sections } = await read(content);
    return sections.find((section) => section.locale === locale)!.entries;
  }

  async function texts(content: Content): Promise<Texts> {
    return Object.fromEntries((await entries(content)).map(({ name, text }) => [name, text]));
  }

  async function write(given: Texts | Entry[], layout?: Content, keepOthers = false) {
    const list = Array.isArray(given)
      ? given
      : Object.entries(given).map(([name, text]) => ({ name, text }));
    const sections = [{ locale, namespace: 'default', entries: list }];
    const over = {
      layout: layout ? bytesOf(layout) : undefined,
      model: model ? bytesOf(model) : undefined,
    };
    const { content, losses } = await writeFile(
      { path, format, sections, keepOthers, ...over },
      project,
    );
    return {
      text: Buffer.from(content).toString(),
      losses: losses.map(({ key, code }) => `${key} ${code}`),
    };
  }

  function runtime(icu: Texts) {
    const messages = compileMessages(icu as Record<string, string>, syntax);
    return createI18n({
      locale,
      messages,
      formatters: builtInFormatters,
      timeZone: 'UTC',
      onError() {},
    }).t;
  }

  return {
    read,
    entries,
    texts,
    write,
    runtime,
    problems: async (content: Content) =>
      (await read(content)).problems.map(({ key, code }) => `${key} ${code}`),
    edit: async (layout: Content, changes: Texts) => (await write(changes, layout, true)).text,
  };
}
