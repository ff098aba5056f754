import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Benchmark, formatFigure, missesGoal } from './support/figure.ts';

const SUFFIX = '.bench.ts';
/** The others compare two sizes by themselves, or measure one given app. */
const ALSO_TENFOLD = ['import', 'latency', 'publish', 'runtime', 'serving', 'sync'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: 'string' }, scale: { type: 'string' } },
});

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const unknown = positionals.find((name) => !available.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Available: ${available.join(', ')}.`);
  process.exit(2);
}

const names = positionals.length > 0 ? positionals : available;
const corpus = values.corpus && resolve(process.env.INIT_CWD ?? '.', values.corpus);
const runs = names.map((name) => ({ name, scale: Number(values.scale ?? 1) }));
if (!corpus && values.scale === undefined) {
  const tenfold = names.filter((name) => ALSO_TENFOLD.includes(name));
  runs.push(...tenfold.map((name) => ({ name, scale: 10 })));
}

let missed = 0;
for (const { name, scale } of runs) {
  console.log(scale === 1 ? name : `${name}, with ${scale} times the keys`);
  const { default: run }: { default: Benchmark } = await import(`./${name}${SUFFIX}`);
  const figures = await run({ corpus, scale });
  console.log(figures.map(formatFigure).join('\n'));
  missed += figures.filter(missesGoal).length;
}
console.log(missed === 0 ? 'Every goal was met.' : `Goals missed: ${missed}.`);
