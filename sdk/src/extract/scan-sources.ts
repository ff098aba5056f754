import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { decodeText } from '../../../core/formats/encoding.ts';
import { FileError, type FileProblem } from '../../../core/formats/problems.ts';
import type { Config } from '../config/index.ts';
import { readBytes } from '../config/read-bytes.ts';
import { isSourceFile } from '../sources/index.ts';
import { createMentionFinder } from './find-mentions.ts';
import type { Mention } from './mention.ts';
import { createResolver } from './resolve-import.ts';

/** The options of `i18next.init` that decide which key a call means. */
export interface I18nextSettings {
  defaultNS?: string;
  fallbackNS?: string;
  nsSeparator?: string | false;
}

export interface Scan {
  files: number;
  mentions: Mention[];
  i18next: I18nextSettings;
  problems: FileProblem[];
}

const DEFAULT_SOURCES = ['src/**'];
const SETTING = /\b(defaultNS|fallbackNS|nsSeparator)\s*[:=]\s*(?:false|\[?\s*["']([^"'\n]+)["'])/g;

export function sourcePatterns(config: Config): string[] {
  return config.sources ?? DEFAULT_SOURCES;
}

export async function scanSources(
  config: Config,
  onProgress?: (count: { done: number; total: number }) => void,
): Promise<Scan> {
  const found = await glob(sourcePatterns(config), {
    cwd: config.root,
    ignore: ['**/node_modules'],
  });
  const files = found.filter(isSourceFile).sort();
  const findMentions = createMentionFinder(config.globals ?? [], createResolver(config.root));
  const scan: Scan = { files: files.length, mentions: [], i18next: {}, problems: [] };

  for (const [done, file] of files.entries()) {
    onProgress?.({ done, total: files.length });
    const path = resolve(config.root, file);
    try {
      const code = decodeText(await readBytes(path, file), 'latin1').text;
      const { mentions, error } = await findMentions({ path, file, code });
      if (error) scan.problems.push(error);
      for (const mention of mentions) scan.mentions.push(mention);
      if (code.includes('i18next')) scan.i18next = { ...settingsIn(code), ...scan.i18next };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      scan.problems.push({ ...error.problem, file });
    }
  }
  return scan;
}

function settingsIn(code: string): I18nextSettings {
  const settings = [...code.matchAll(SETTING)].flatMap(([, name, value]) => {
    return value || name === 'nsSeparator' ? [[name, value ?? false]] : [];
  });
  return Object.fromEntries(settings);
}
