import { type Entry, type FileContents, readFile, writeFile } from '../index.ts';

type Texts = Record<string, string | null | Partial<Entry>>;

interface Options {
  /** The source locale's entries, or texts by key. */
  source?: Entry[] | Texts;
  model?: string;
}

type Content = string | Uint8Array;

interface TestFile {
  read(content: Content): Promise<FileContents>;
  entries(content: Content): Promise<Entry[]>;
  texts(content: Content): Promise<Record<string, string | null>>;
  /** Each loss is a key and a code. */
  write(
    texts: Entry[] | Texts,
    layout?: Content,
    keepOthers?: boolean,
  ): Promise<{ bytes: Buffer; text: string; losses: string[] }>;
  /** The file with these texts changed. */
  edit(layout: string, texts: Texts): Promise<string>;
}

const entriesFrom = (texts: Entry[] | Texts): Entry[] =>
  Array.isArray(texts)
    ? texts
    : Object.entries(texts).map(([name, value]) => ({
        name,
        text: null,
        ...(typeof value === 'object' && value ? value : { text: value }),
      }));

/** Reads and writes one file of a project whose source locale is English. */
export function fileAt(
  path: string,
  format: string,
  locale: string,
  { source = [], model }: Options = {},
): TestFile {
  const sources = new Map(entriesFrom(source).map((entry) => [entry.name, entry]));
  const project = { sourceLocale: 'en', sourceEntry: (name: string) => sources.get(name) };
  const read = (content: string | Uint8Array) =>
    readFile({ path, content: Buffer.from(content) }, project);

  async function entries(content: string | Uint8Array): Promise<Entry[]> {
    const { sections } = await read(content);
    return sections.find((section) => section.locale === locale && !section.repeatsSource)!.entries;
  }

  async function write(texts: Entry[] | Texts, layout?: string | Uint8Array, keepOthers = false) {
    const sections = [{ locale, namespace: 'default', entries: entriesFrom(texts) }];
    const over = {
      layout: layout === undefined ? undefined : Buffer.from(layout),
      model: model === undefined ? undefined : Buffer.from(model),
    };
    const { content, losses } = await writeFile(
      { path, format, sections, keepOthers, ...over },
      project,
    );
    const bytes = Buffer.from(content);
    return {
      bytes,
      text: bytes.toString(),
      losses: losses.map(({ key, code }) => `${key} ${code}`),
    };
  }

  return {
    read,
    entries,
    write,
    texts: async (content: string | Uint8Array) =>
      Object.fromEntries((await entries(content)).map(({ name, text }) => [name, text])),
    edit: async (layout: string, texts: Texts) => (await write(texts, layout, true)).text,
  };
}
