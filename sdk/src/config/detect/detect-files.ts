import { join } from 'node:path';
import { glob } from 'tinyglobby';
import {
  detectPlace,
  extensionOf,
  type FileContents,
  FileError,
  formats,
  readFile,
} from '../../../../core/formats/index.ts';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { readBytes } from '../read-bytes.ts';

/** Folders that hold other people's files, copies of the real ones, or test data. */
export const IGNORED_FOLDERS =
  '**/{node_modules,vendor,Pods,Carthage,venv,site-packages,dist,build,out,target,coverage,test,tests,__tests__,fixtures}/**';

export interface FoundFile extends FileContents {
  content: Uint8Array;
  /** The locale as the path spells it. */
  spelling?: string;
  namespace: string;
  /** The source locale that the content names. */
  declaredSource?: string;
}

/** Such files say in their content that they hold translations, whatever their name. */
const SELF_EVIDENT =
  /\.(pot?|xlf2?|xliff|arb|xcstrings|strings|stringsdict|csv|tsv|xlsx|properties)$/i;
const VOERKA = /(^|\/)translates\/(messages\/)?[^/]+\.json$/;
const MAY_BE_SOURCE = /(^|\/)(messages?|strings|translations?|default|base)\.[a-z]+$/i;
const UNSPELLED = 'qaa';
const DECLARED_SOURCE = /(?:source-language=|srcLang=|"sourceLanguage"\s*:\s*)["']([^"']+)/;

/** Reads every file below a folder that may be a locale file. */
export async function detectFiles(root: string, sourceLocale: string): Promise<FoundFile[]> {
  const extensions = new Set(formats.flatMap((format) => format.extensions));
  const paths = await glob(
    [...extensions].map((extension) => `**/*${extension}`),
    { cwd: root, ignore: [IGNORED_FOLDERS, '**/idMap.json'], followSymbolicLinks: false },
  );
  const found: FoundFile[] = [];
  for (const path of paths.sort()) {
    try {
      const file = await examine(root, path, sourceLocale);
      if (file) found.push(file);
    } catch (error) {
      // Most files of a project are no locale files.
      if (!(error instanceof FileError)) throw error;
    }
  }
  return found;
}

async function examine(
  root: string,
  path: string,
  sourceLocale: string,
): Promise<FoundFile | undefined> {
  const extension = extensionOf(path);
  if (extension === '.xml' && !/(^|\/)values(-[^/]+)?\/[^/]+$/.test(path)) return undefined;
  const plain = formats.find((format) => format.extensions.includes(extension));
  if (!plain) return undefined;
  // With a source locale that no path spells, a format's own convention for it stands out.
  const { locale, namespace } = detectPlace({ path }, plain, {
    sourceLocale: UNSPELLED,
    locales: [sourceLocale],
  });
  const isCandidate = locale !== undefined || SELF_EVIDENT.test(path) || VOERKA.test(path);
  if (!isCandidate && !MAY_BE_SOURCE.test(path)) return undefined;

  const content = await readBytes(join(root, path), path);
  const assumed = isCandidate ? undefined : sourceLocale;
  const start = new TextDecoder().decode(content.subarray(0, 4096));
  const declaredSource = canonicalLocale(DECLARED_SOURCE.exec(start)?.[1] ?? '');
  const contents = await readFile(
    { path, content, locale: assumed },
    { sourceLocale: declaredSource ?? sourceLocale },
  );
  const spellsLocale = locale !== UNSPELLED && contents.format.holds !== 'many-locales';
  return {
    ...contents,
    content,
    namespace,
    declaredSource,
    spelling: spellsLocale ? locale : undefined,
  };
}
