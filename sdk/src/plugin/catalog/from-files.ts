import { resolve } from 'node:path';
import { describeProblem } from '../../../../core/formats/problems.ts';
import { type Config, readCatalog } from '../../config/index.ts';
import { withSlashes } from '../paths.ts';
import { listing } from '../wording.ts';
import { setText, type Texts } from './from-texts.ts';

export interface FileTexts {
  texts: Texts;
  /** With absolute paths. */
  files: string[];
}

/** Throws where a file cannot be used, since its messages would be lost without a word. */
export async function readFileTexts(config: Config, locales?: string[]): Promise<FileTexts> {
  const local = await readCatalog(config, { locales });
  if (local.failures.length > 0) {
    const lines = local.failures.map(describeProblem);
    throw new Error(listing('The locale files cannot be read:', lines));
  }

  const texts: Texts = new Map();
  for (const [locale, namespaces] of local.locales) {
    texts.set(locale, new Map());
    for (const [namespace, entries] of namespaces) {
      for (const [name, { entry, file }] of entries) {
        const { text, line } = entry;
        if (text != null)
          setText(texts, [locale, namespace, name], { text, line, file: file.path });
      }
    }
  }
  return { texts, files: local.files.map(({ path }) => withSlashes(resolve(config.root, path))) };
}
