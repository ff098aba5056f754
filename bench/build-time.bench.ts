import { cleanUp } from '../server/testing/cleanup.ts';
import { buildApp, type BuildTime, writeApp } from './support/app/build.ts';
import { catalogOf, outlineApp } from './support/app/outline.ts';
import { localoom } from './support/app/set-ups.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { formatTime } from './support/measure.ts';

const ROUNDS = 5;
const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'fi', 'nb'];

export default async function buildTime({ scale }: BenchOptions): Promise<Figure[]> {
  const outline = outlineApp(scale);
  const english = catalogOf(outline, ['en']);
  try {
    const [without, one, many] = (await bestTimes([
      await writeApp(outline, { ...localoom, vite: {} }, english),
      await writeApp(outline, localoom, english),
      await writeApp(outline, localoom, catalogOf(outline, LOCALES)),
    ])) as [BuildTime, BuildTime, BuildTime];

    const further = (many.elapsed - one.elapsed) / (LOCALES.length - 1);
    const size = `${outline.messages.length} keys in ${outline.components.length} components`;
    return [
      {
        name: 'What the plugin adds to `vite build`, for one locale',
        value: 100 * (one.elapsed / without.elapsed - 1),
        unit: '%',
        atMost: 15,
        detail: `${size}: ${shown(one)}, without ${shown(without)}`,
      },
      {
        name: 'What each further locale adds',
        value: (100 * further) / without.elapsed,
        unit: '%',
        detail: `${formatTime(further)} each; ${LOCALES.length} locales: ${shown(many)}`,
      },
    ];
  } finally {
    await cleanUp();
  }
}

/** In turns, and the best round of each, so that a busy moment hits no app alone. */
async function bestTimes(apps: string[]): Promise<BuildTime[]> {
  const best = apps.map(() => ({ elapsed: Infinity, cpu: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, app] of apps.entries()) {
      const { elapsed, cpu } = await buildApp(app);
      const before = best[index]!;
      best[index] = { elapsed: Math.min(before.elapsed, elapsed), cpu: Math.min(before.cpu, cpu) };
    }
  }
  return best;
}

function shown({ elapsed, cpu }: BuildTime): string {
  return `${formatTime(elapsed)} (CPU ${formatTime(cpu)})`;
}
