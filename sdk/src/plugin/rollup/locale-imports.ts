import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Config, DEFAULT_NAMESPACE, findFiles } from '../../config/index.ts';
import { withoutQuery, withSlashes } from '../paths.ts';
import { NO_MESSAGES_IMPORT } from '../virtual-modules.ts';

export interface JsonImport {
  specifier: string;
  importer: string;
  resolve(): Promise<string | undefined>;
}

/**
 * An app that comes from svelte-i18n imports its locale files. Gives the virtual import to put in
 * the place of one, so that its raw texts do not ship beside the chunks.
 */
export type LocaleImports = (request: JsonImport) => Promise<string | undefined>;

export function localeImports(config: Config): LocaleImports {
  let localesByFile: Promise<Map<string, string | undefined>> | undefined;

  async function listFiles(): Promise<Map<string, string | undefined>> {
    const { files } = await findFiles(config);
    const plain = files.filter(({ namespace }) => namespace === DEFAULT_NAMESPACE);
    return new Map(
      plain.map(({ path, locale }) => [withSlashes(resolve(config.root, path)), locale]),
    );
  }

  return async (request) => {
    const code = await readFile(withoutQuery(request.importer), 'utf8').catch(() => '');
    if (!/["']localoom\/svelte["']/.test(code)) return undefined;
    const locale = (await (localesByFile ??= listFiles())).get((await request.resolve()) ?? '');
    if (!locale) return undefined;

    const clause = staticImportClause(code, request.specifier);
    if (clause !== undefined) return isOnlyAdded(code, clause) ? `$locales/${locale}` : undefined;
    // `waitLocale` also waits for the chunks, so a loader has nothing left to bring.
    return /\bregister\s*\(/.test(code) && !/\beager\b/.test(code) ? NO_MESSAGES_IMPORT : undefined;
  };
}

function staticImportClause(code: string, specifier: string): string | undefined {
  const imports = code.matchAll(/\b(?:import|export)\s+([^;"'()]+?)\s*from\s*["']([^"']+)["']/g);
  return [...imports].find(([, , from]) => from === specifier)?.[1];
}

/** Whether an imported name goes to `addMessages`, and nothing looks inside it. */
function isOnlyAdded(code: string, name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const withoutText = code.replace(/(["'])(?:\\.|(?!\1).)*\1|\/\/.*/g, '""');
  const count = (pattern: string): number =>
    withoutText.match(new RegExp(pattern, 'g'))?.length ?? 0;
  return count(`\\b${name}\\b`) === 1 + count(`\\baddMessages\\s*\\([^(),]*,\\s*${name}\\s*\\)`);
}
