import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BenchOptions } from './figure.ts';

/** ICU texts by locale and key name. The source locale, English, comes first. */
export type Catalog = Map<string, Record<string, string>>;

export const USUAL_KEYS = 11_000;

const USUAL_LOCALES =
  'en de fr es it pt nl sv da fi pl cs ro hu tr el ru uk bg ar he hi th vi id ja ko zh ca nb'.split(
    ' ',
  );

const SYLLABLES = (
  'ba be bo ca co da de di en er es fa fi ga ge ha he in is ka la le li lo ma me mi mo na ne no ' +
  'on or pa pe po ra re ri ro sa se si so st ta te ti to tu un ur va ve wa we za'
).split(' ');

export async function loadCatalog({ corpus, scale }: BenchOptions): Promise<Catalog> {
  return corpus ? readCorpus(corpus) : generateCatalog(Math.round(USUAL_KEYS * scale));
}

export function messageCount(catalog: Catalog): number {
  return [...catalog.values()].reduce((sum, texts) => sum + Object.keys(texts).length, 0);
}

async function readCorpus(folder: string): Promise<Catalog> {
  const catalog: Catalog = new Map([['en', {}]]);
  for (const file of (await readdir(folder)).filter((name) => name.endsWith('.json'))) {
    catalog.set(basename(file, '.json'), JSON.parse(await readFile(join(folder, file), 'utf8')));
  }
  return catalog;
}

/** The same on every run: made-up words, with lengths and arguments as an app's texts have them. */
export function generateCatalog(keyCount: number, locales: string[] = USUAL_LOCALES): Catalog {
  const nameWord = vocabulary(seededRandom(1));
  const names = Array.from(
    { length: keyCount },
    (_, index) => `${nameWord()}.${nameWord()}_${nameWord()}.${index.toString(36)}`,
  );
  return new Map(
    locales.map((locale, localeIndex) => {
      const word = vocabulary(seededRandom(localeIndex + 2));
      const shape = seededRandom(0);
      return [locale, Object.fromEntries(names.map((name) => [name, generateText(shape, word)]))];
    }),
  );
}

function generateText(shape: () => number, word: () => string): string {
  const text = Array.from({ length: 1 + Math.floor(shape() ** 3 * 16) }, word).join(' ');
  const kind = shape();
  if (kind < 0.06) return `{count, plural, one {# ${word()}} other {# ${word()}}} ${text}`;
  if (kind < 0.18) return `${text} {name}`;
  if (kind < 0.2) return `${text} <link>${word()}</link>`;
  return text;
}

/** Draws from 4,000 words, a few of them far more often than the rest. */
export function vocabulary(random: () => number): () => string {
  const syllable = (): string => SYLLABLES[Math.floor(random() * SYLLABLES.length)] ?? '';
  const words = Array.from({ length: 4000 }, () =>
    Array.from({ length: 1 + Math.floor(random() * 4) }, syllable).join(''),
  );
  return () => words[Math.floor(words.length ** random()) - 1] ?? '';
}

export function seededRandom(seed: number): () => number {
  let state = 48_271 + seed * 7_919_017;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
