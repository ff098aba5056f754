import { setTimeout as sleep } from 'node:timers/promises';
import { closeness } from '../core/memory/index.ts';
import { locateIfParses, parseIfSound } from '../core/message/index.ts';
import { type Catalog, generateCatalog, loadCatalog, USUAL_KEYS } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import {
  asFiles,
  createProject,
  type Installation,
  withInstallation,
} from './support/installation.ts';
import { formatTime, median, milliseconds } from './support/measure.ts';

const GOOD_MATCH = 0.7;
const TIMED_KEYS = 200;

export default async function memoryBench(options: BenchOptions): Promise<Figure[]> {
  const keys = Math.round(USUAL_KEYS * options.scale);
  return [await quality(await loadCatalog(options)), await growth(keys)];
}

async function load(installation: Installation, catalog: Catalog): Promise<void> {
  await createProject(installation, 'app');
  await installation.call('POST', '/projects/app/imports', asFiles(catalog));
}

/** Gives a function that asks for a key's German suggestions, once the index is filled. */
async function openMemory({
  call,
  client,
}: Installation): Promise<(id: string) => Promise<{ items: { source: string }[] }>> {
  const suggest = (id: string) =>
    call<{ items: { source: string }[] }>('GET', `/projects/app/keys/${id}/suggestions/de`);
  await suggest('a');
  const backlog = `SELECT FROM search_backlog JOIN locales l ON l.id = locale_id WHERE code = 'en'`;
  while ((await client.query(backlog)).rowCount) await sleep(200);
  await sleep(1000);
  return suggest;
}

/** Holds out every tenth German text, and compares with a search through all the others. */
function quality(catalog: Catalog): Promise<Figure> {
  const [english, german] = [catalog.get('en')!, catalog.get('de') ?? {}];
  const names = Object.keys(german).filter((name) => german[name] && english[name]);
  const heldOut = names.filter((_, index) => index % 10 === 0);
  const kept = names.filter((_, index) => index % 10 !== 0);
  const astOf = (text: string) => locateIfParses(text, {}) ?? [];
  const memory = kept
    .filter((name) => parseIfSound({ text: german[name]!, locale: 'de', source: english[name] }))
    .map((name) => astOf(english[name]!));

  return withInstallation(async (installation) => {
    const texts = Object.fromEntries(kept.map((name) => [name, german[name]!]));
    await load(installation, new Map(Object.entries({ en: english, de: texts })));
    const suggest = await openMemory(installation);
    let [matched, found] = [0, 0];
    for (const name of heldOut.slice(0, TIMED_KEYS * 2)) {
      const source = astOf(english[name]!);
      const best = memory.reduce((most, other) => Math.max(most, closeness(source, other)), 0);
      if (best < GOOD_MATCH) continue;
      const path = `/projects/app/keys?name=${encodeURIComponent(name)}`;
      const keys = await installation.call<{ items: { id: string }[] }>('GET', path);
      const [first] = (await suggest(keys.items[0]!.id)).items;
      matched++;
      if (first && closeness(source, astOf(first.source)) >= best) found++;
    }
    return {
      name: 'First suggestion as close as an exhaustive search’s',
      value: (100 * found) / matched,
      unit: '%',
      detail: `${found} of the ${matched} held-out keys that have a match of ${GOOD_MATCH} or more`,
      atLeast: 95,
    };
  });
}

async function growth(keys: number): Promise<Figure> {
  const small = await suggestionTime(Math.round(keys / 10));
  const large = await suggestionTime(keys);
  return {
    name: 'A suggestion, with ten times the translations',
    value: large / small,
    unit: '×',
    detail: `${formatTime(large)} among ${(keys * 30).toLocaleString('en')} against ${formatTime(small)}, medians`,
    atMost: 3,
  };
}

function suggestionTime(keys: number): Promise<number> {
  return withInstallation(async (installation) => {
    await load(installation, generateCatalog(keys));
    const suggest = await openMemory(installation);
    const path = `/projects/app/keys?limit=${TIMED_KEYS}`;
    const { items } = await installation.call<{ items: { id: string }[] }>('GET', path);
    for (const { id } of items.slice(0, 50)) await suggest(id);
    const times: number[] = [];
    for (const { id } of items) times.push(await milliseconds(() => suggest(id)));
    return median(times);
  });
}
