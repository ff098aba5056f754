import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { glob } from 'tinyglobby';
import { canonicalLocale } from '../../../../core/locale/index.ts';
import { IGNORED_FOLDERS } from './detect-files.ts';

/** What an app's own set-up says. It is searched as text, and never run. */
export interface AppSettings {
  name?: string;
  dependencies: Set<string>;
  defaultLocale?: string;
  fallbacks?: Record<string, string[]>;
}

const SET_UP_FILES = [
  '**/{i18n,i18next,i18n.config,next-i18next.config,lingui.config}.{js,mjs,cjs,ts}',
  '**/{i18n,locales,languages}/{index,config,routing}.{js,ts}',
  'config/application.rb',
  'l10n.yaml',
  'Cargo.toml',
];
const MAX_SET_UP_FILES = 20;
/** Templates show settings that are not in force, such as `# default_locale = :de`. */
const COMMENT_LINE = /^[ \t]*(#|\/\/|\/?\*).*/gm;
const DEFAULT_LOCALE = [
  /\b(?:sourceLocale|fallbackLng|fallbackLocale|defaultLocale|default_locale)\s*[:=]\s*\[?\s*["':]([\w-]+)/,
  /\bfallback(?:Lng|Locale)\s*:\s*\{[^{}]*?\bdefault["']?\s*:\s*\[\s*["']([\w-]+)/,
  /\btemplate-arb-file:\s*[a-z]+_([\w]+)\.arb/,
  /metadata\.leptos-i18n\][^[]*?\bdefault\s*=\s*"([\w-]+)/,
];

export async function readAppSettings(root: string): Promise<AppSettings> {
  const read = (path: string) => readFile(join(root, path), 'utf8').catch(() => '');
  const manifest = parse(await read('package.json')) ?? {};
  const options = { cwd: root, ignore: [IGNORED_FOLDERS], followSymbolicLinks: false, deep: 5 };
  const paths = (await glob(SET_UP_FILES, options)).sort().slice(0, MAX_SET_UP_FILES);
  const setUp = (await Promise.all(paths.map(read))).join('\n').replace(COMMENT_LINE, '');
  const named = DEFAULT_LOCALE.flatMap(
    (pattern) => canonicalLocale(pattern.exec(setUp)?.[1] ?? '') ?? [],
  );
  return {
    name: typeof manifest.name === 'string' ? manifest.name : undefined,
    dependencies: new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })),
    defaultLocale: named[0],
    fallbacks: fallbacksIn(setUp),
  };
}

/** i18next's `fallbackLng` and vue-i18n's `fallbackLocale`, where they map locales to lists. */
function fallbacksIn(setUp: string): AppSettings['fallbacks'] {
  const [, map = ''] = /\bfallback(?:Lng|Locales?)\s*:\s*\{([^{}]*)\}/.exec(setUp) ?? [];
  const fallbacks: Record<string, string[]> = {};
  for (const [, spelling = '', list = ''] of map.matchAll(
    /([\w-]+)["']?\s*:\s*(\[[^\]]*\]|["'][\w-]+)/g,
  )) {
    const code = canonicalLocale(spelling);
    const codes = (list.match(/[\w-]+/g) ?? []).flatMap((other) => canonicalLocale(other) ?? []);
    const others = codes.filter((other) => other !== code);
    if (code && others.length > 0) fallbacks[code] = others;
  }
  return Object.keys(fallbacks).length > 0 ? fallbacks : undefined;
}
