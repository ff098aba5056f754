import { execFile } from 'node:child_process';
import { writeFile as save } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Entry, type Format, formats, writeFile } from '../core/formats/index.ts';
import { packageRoot } from '../server/platform/paths.ts';
import { cleanUp, temporaryFolder } from '../server/testing/cleanup.ts';
import { generateCatalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime } from './support/measure.ts';

/** Of the smaller file. With fewer, the growth of memory is lost in that of the heap itself. */
const USUAL_KEYS = 10_000;

interface Cost {
  /** Milliseconds of CPU. */
  time: number;
  /** Megabytes by which the process grew at its peak. */
  memory: number;
  entries: number;
}

export default async function formatsBench({ scale }: BenchOptions): Promise<Figure[]> {
  const keys = Math.round(USUAL_KEYS * scale);
  const folder = await temporaryFolder();
  const figures: Figure[] = [];
  try {
    for (const format of formats) {
      for (const extension of format.extensionFor ? format.extensions : [format.extensions[0]]) {
        const generate = (count: number) => generateFile(folder, format, extension, count);
        const tiny = await generate(100);
        const small = await costOf(format, tiny, await generate(keys));
        const large = await costOf(format, tiny, await generate(10 * keys));
        figures.push(
          ...compare(format.extensionFor ? extension.slice(1) : format.name, small, large),
        );
      }
    }
    return figures;
  } finally {
    await cleanUp();
  }
}

function compare(name: string, small: Cost, large: Cost): Figure[] {
  if (!(large.entries > 9 * small.entries))
    throw new Error(`${name} did not read the larger file whole.`);
  const sizes = `for ${small.entries.toLocaleString('en')} and ${large.entries.toLocaleString('en')} messages`;
  return [
    {
      name: `${name}: time to read ten times as much`,
      value: large.time / small.time,
      unit: '×',
      detail: `${formatTime(small.time)} and ${formatTime(large.time)} of CPU ${sizes}`,
      atMost: 12,
    },
    {
      name: `${name}: memory to read ten times as much`,
      value: large.memory / small.memory,
      unit: '×',
      detail: `${small.memory.toFixed(0)} MB and ${large.memory.toFixed(0)} MB`,
      atMost: 12,
    },
  ];
}

async function generateFile(
  folder: string,
  format: Format,
  extension: string,
  keys: number,
): Promise<string> {
  const catalog = generateCatalog(keys, ['en', 'de']);
  const sections = [...catalog].map(([locale, texts]) => {
    const entries = Object.entries(texts).map(([name, text]): Entry => ({
      name: name.replaceAll('.', '_'),
      text,
    }));
    const fits = (entry: Entry) => (format.extensionFor?.(entry) ?? extension) === extension;
    return { locale, namespace: 'default', entries: entries.filter(fits) };
  });
  const sources = new Map(sections[0]!.entries.map((entry) => [entry.name, entry]));
  const path = join(folder, `${format.name}-${keys}${extension}`);
  const { content } = await writeFile(
    {
      path,
      format: format.name,
      sections: format.holds === 'many-locales' ? sections : sections.slice(1),
    },
    { sourceLocale: 'en', sourceEntry: (name) => sources.get(name) },
  );
  await save(path, content);
  return path;
}

async function costOf(format: Format, tiny: string, path: string): Promise<Cost> {
  const args = [
    '--expose-gc',
    '--import',
    'tsx',
    'bench/support/read-once.ts',
    format.name,
    tiny,
    path,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: packageRoot });
  return JSON.parse(stdout);
}
