import { resolve } from 'node:path';
import { readFile } from '../../../../core/formats/index.ts';
import { matchPattern } from '../file-pattern.ts';
import { findFiles } from '../find-files.ts';
import { readBytes } from '../read-bytes.ts';
import type { Config } from '../schema.ts';

/** Aliases that leave out what lies among the locale files but holds no text, such as `progress.json`. */
export async function aliasesForBystanders(config: Config): Promise<Config['localeAliases']> {
  const hasTexts = new Map<string, boolean>();
  for (const { code, file } of (await findFiles(config)).problems) {
    if (code !== 'skipped-file' || !file) continue;
    const name = config.files.flatMap(({ path }) => matchPattern(path, file))[0]?.locale;
    if (name) hasTexts.set(name, hasTexts.get(name) || (await mayHoldTexts(config, file)));
  }
  const names = [...hasTexts.keys()].filter((name) => !hasTexts.get(name));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, null])) : undefined;
}

async function mayHoldTexts({ root, sourceLocale }: Config, path: string): Promise<boolean> {
  try {
    const content = await readBytes(resolve(root, path), path);
    const { sections } = await readFile({ path, content, locale: sourceLocale }, { sourceLocale });
    return sections.some(({ entries }) => entries.length > 0);
  } catch {
    return true;
  }
}
