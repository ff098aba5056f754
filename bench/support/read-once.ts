// Reads one file in a process of its own, and prints what that cost.
import { readFileSync } from 'node:fs';
import { readFile } from '../../core/formats/index.ts';

const [format, tiny, path] = process.argv.slice(2) as [string, string, string];
const read = (file: string, content: Uint8Array) =>
  readFile({ path: file, format, locale: 'de', content }, { sourceLocale: 'en' });

// Loads the reader and its libraries, which no size of file is to blame for.
await read(tiny, readFileSync(tiny));
const content = readFileSync(path);
globalThis.gc?.();
const before = { cpu: process.cpuUsage(), kilobytes: process.memoryUsage.rss() / 1024 };

const { sections } = await read(path, content);
const { user, system } = process.cpuUsage(before.cpu);
console.log(
  JSON.stringify({
    time: (user + system) / 1000,
    memory: (process.resourceUsage().maxRSS - before.kilobytes) / 1024,
    entries: sections.find(({ locale }) => locale === 'de')?.entries.length,
  }),
);
