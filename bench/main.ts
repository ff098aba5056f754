import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Benchmark, formatFigure, missesGoal } from './support/figure.ts';

const SUFFIX = '.bench.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: 'string' }, scale: { type: 'string', default: '1' } },
});

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const unknown = positionals.find((name) => !available.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Available: ${available.join(', ')}.`);
  process.exit(2);
}

const options = {
  corpus: values.corpus && resolve(process.env.INIT_CWD ?? '.', values.corpus),
  scale: Number(values.scale),
};

let missed = 0;
for (const name of positionals.length > 0 ? positionals : available) {
  console.log(name);
  const { default: run }: { default: Benchmark } = await import(`./${name}${SUFFIX}`);
  const figures = await run(options);
  console.log(figures.map(formatFigure).join('\n'));
  missed += figures.filter(missesGoal).length;
}
console.log(missed === 0 ? 'Every goal was met.' : `Goals missed: ${missed}.`);
