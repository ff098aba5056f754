import { setText, type Text, type Texts } from '../catalog/from-texts.ts';

type Side = 'files' | 'service';

export interface TextMerger {
  /** Takes one side's present texts. */
  take(side: Side, texts: Texts): void;
  merged(): Texts;
}

function* entriesOf(texts: Texts): Generator<[path: string[], text: Text]> {
  for (const [locale, namespaces] of texts) {
    for (const [namespace, names] of namespaces) {
      for (const [name, text] of names) yield [[locale, namespace, name], text];
    }
  }
}

function textAt(texts: Texts, [locale, namespace, name]: string[]): Text | undefined {
  return texts.get(locale!)?.get(namespace!)?.get(name!);
}

/**
 * Where the files and the service differ, the later edit wins. Until one is seen, source texts are
 * the developer's and translations are the service's.
 */
export function createTextMerger(sourceLocale: string): TextMerger {
  const sides: Record<Side, Texts> = { files: new Map(), service: new Map() };
  const lastEdits = new Map<string, Side>();

  return {
    take(side, texts) {
      const before = sides[side];
      for (const [path, { text }] of entriesOf(texts)) {
        const isEdit = before.get(path[0]!)?.size && textAt(before, path)?.text !== text;
        if (isEdit) lastEdits.set(path.join('\0'), side);
      }
      sides[side] = texts;
    },

    merged() {
      const texts: Texts = new Map();
      for (const [path, text] of entriesOf(sides.files)) setText(texts, path, text);
      for (const [path, text] of entriesOf(sides.service)) {
        const usual: Side = path[0] === sourceLocale ? 'files' : 'service';
        const winner = lastEdits.get(path.join('\0')) ?? usual;
        if (winner === 'service' || !textAt(texts, path)) setText(texts, path, text);
      }
      return texts;
    },
  };
}
