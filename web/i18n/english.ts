// Runs in Node. A key is its English text, so the source locale's file is made from the code.
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { createFinder } from '../../sdk/src/sources/index.ts';

const web = dirname(import.meta.dirname);
const englishFile = join(web, 'generated', 'en.json');
const find = createFinder();

function isScreenCode(path: string): boolean {
  return /(?<!\.test)\.tsx?$/.test(path) && !path.includes('generated');
}

async function resolveImport(specifier: string, importer: string): Promise<string | undefined> {
  return specifier.startsWith('.') ? resolve(dirname(importer), specifier) : undefined;
}

/** Every sentence that the dashboard passes to `t` or `<T>`, sorted. */
export async function findSentences(): Promise<string[]> {
  const sentences = new Set<string>();
  for (const name of (await readdir(web, { recursive: true })).filter(isScreenCode)) {
    const path = join(web, name);
    const { uses } = await find(path, await readFile(path, 'utf8'), resolveImport);
    for (const use of uses) {
      if (use.name === undefined)
        throw new Error(`${path}:${use.line}: Pass a literal sentence, so it can be translated.`);
      sentences.add(use.name);
    }
  }
  return [...sentences].sort();
}

async function writeEnglish(): Promise<void> {
  const texts = (await findSentences()).map((sentence) => [sentence, sentence]);
  const json = JSON.stringify(Object.fromEntries(texts), null, 2);
  if (json === (await readFile(englishFile, 'utf8').catch(() => ''))) return;
  await mkdir(dirname(englishFile), { recursive: true });
  await writeFile(englishFile, json);
}

export function englishFromCode(): Plugin {
  return {
    name: 'english-from-code',
    config: writeEnglish,
    watchChange: (path) => (isScreenCode(path) ? writeEnglish() : undefined),
  };
}
