import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { IGNORED_FOLDERS } from './detect-files.ts';

const SOURCE_FILES = '**/*.{js,jsx,ts,tsx,svelte}';
/** Those of one app, else those of a repository with several. */
const USUAL_FOLDERS = [
  ['src', 'app', 'pages', 'components', 'lib'],
  ['apps', 'packages'],
];

/** Globs of the app's code. Undefined for a project in another language. */
export async function detectSources(root: string): Promise<string[] | undefined> {
  const options = { cwd: root, ignore: [IGNORED_FOLDERS], followSymbolicLinks: false };
  for (const folders of USUAL_FOLDERS) {
    const found: string[] = [];
    for (const pattern of folders.map((folder) => `${folder}/${SOURCE_FILES}`)) {
      if ((await glob(pattern, options)).length > 0) found.push(pattern);
    }
    if (found.length > 0) return found;
  }
  return existsSync(join(root, 'package.json')) ? [`src/${SOURCE_FILES}`] : undefined;
}
