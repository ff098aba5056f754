import { setTimeout as pause } from 'node:timers/promises';
import { toCompactId } from '../core/ids/compact-id.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { loadCatalog, type Catalog } from './support/catalog.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import {
  asFiles,
  createProject,
  withInstallation,
  type Installation,
} from './support/installation.ts';
import { formatTime, median, milliseconds } from './support/measure.ts';

const WARM_UP = 10;
const ROUNDS = 60;
const project = '/projects/shop';

/** One request of the editor. Each round asks about another key. */
type Step = (installation: Installation, round: number) => Promise<unknown>;

/** Each size has a database of its own, and the two take turns, so that noise hits both alike. */
export default async function editorBench(options: BenchOptions): Promise<Figure[]> {
  const whole = await loadCatalog(options);
  const tenth = firstTenth(whole);
  const locale = whole.has('de') ? 'de' : [...whole.keys()].at(-1)!;

  return withInstallation((large) =>
    withInstallation(async (small) => {
      await fill(small, tenth, locale);
      const firstSearch = await fill(large, whole, locale);
      const figures: Figure[] = [];
      for (const [name, step] of Object.entries(stepsFor(tenth, locale))) {
        figures.push(await compare(name, step, small, large));
      }
      const name = 'The first search after the import, before any index';
      return [
        ...figures,
        await scrollToEnd(large, whole, locale),
        { name, value: firstSearch, unit: 'ms' },
      ];
    }),
  );
}

function firstTenth(catalog: Catalog): Catalog {
  const all = Object.keys(catalog.get('en')!);
  const names = new Set(all.slice(0, all.length / 10));
  return new Map(
    [...catalog].map(([locale, texts]) => [
      locale,
      Object.fromEntries(Object.entries(texts).filter(([name]) => names.has(name))),
    ]),
  );
}

function list({ call }: Installation, filter: Record<string, string>): Promise<unknown> {
  return call('GET', `${project}/keys?${new URLSearchParams({ ...filter, limit: '100' })}`);
}

/** Gives the time of the first search, and returns once that has had its locales indexed. */
async function fill(installation: Installation, catalog: Catalog, locale: string): Promise<number> {
  await createProject(installation, 'shop');
  await installation.call('POST', `${project}/imports`, asFiles(catalog));
  const time = await milliseconds(() => list(installation, { locale, q: 'first search' }));
  const behind = `SELECT FROM search_backlog b JOIN locales l ON l.id = b.locale_id WHERE l.code = ANY($1)`;
  while ((await installation.client.query(behind, [['en', locale]])).rowCount) await pause(200);
  return time;
}

function stepsFor(catalog: Catalog, locale: string): Record<string, Step> {
  const texts = Object.values(catalog.get(locale)!);
  const words = texts.flatMap((text) => text.match(/\p{L}{4,}/gu) ?? []);
  const phrases = texts.flatMap((text) => /\p{L}{3,} \p{L}{3,}/u.exec(text) ?? []);
  const keyCount = Object.keys(catalog.get('en')!).length;
  const pick = (items: string[], round: number): string => items[(round * 7919) % items.length]!;

  return {
    'The list': (installation) => list(installation, { locale }),
    'A search for a word': (installation, round) =>
      list(installation, { locale, q: pick(words, round) }),
    'A search for two words': (installation, round) =>
      list(installation, { locale, q: pick(phrases, round) }),
    'A save': ({ call }, round) =>
      call('PUT', `${project}/keys/${toCompactId(1 + (round % keyCount))}/translations/${locale}`, {
        text: `Round ${round}`,
      }),
  };
}

async function compare(
  name: string,
  step: Step,
  small: Installation,
  large: Installation,
): Promise<Figure> {
  const times: [number, number][] = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    times.push([
      await milliseconds(() => step(small, round)),
      await milliseconds(() => step(large, round)),
    ]);
  }
  const atTenth = median(times.slice(WARM_UP).map(([time]) => time));
  const atWhole = median(times.slice(WARM_UP).map(([, time]) => time));
  return {
    name: `${name}, against a tenth of the keys`,
    value: atWhole / atTenth,
    unit: '×',
    detail: `${formatTime(atWhole)} against ${formatTime(atTenth)}`,
    atMost: 2,
  };
}

async function scrollToEnd(
  { server }: Installation,
  catalog: Catalog,
  locale: string,
): Promise<Figure> {
  const keyCount = Object.keys(catalog.get('en')!).length;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1440, height: 900 } });
    const secret = /setup#([\w-]+)/.exec(server.output())![1];
    const account = { name: 'Admin', email: 'admin@example.org', password: 'a long password' };
    await page.request.post(`${server.url}/api/v1/setup`, {
      data: { secret, ...account },
      failOnStatusCode: true,
    });
    await page.goto(`${server.url}${project}/translate?locale=${locale}`);
    await page.getByRole('option').first().waitFor();

    const nodes = page.locator('*');
    const atStart = await nodes.count();
    let most = atStart;
    const last = page.locator(`[role=option][aria-posinset="${keyCount}"]`);
    const deadline = Date.now() + 300_000;
    while (!(await last.isVisible())) {
      if (Date.now() > deadline) throw new Error('The list did not reach its last key.');
      await page.locator('.key-scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
      most = Math.max(most, await nodes.count());
    }
    return {
      name: 'DOM nodes on the way to the list’s end, against its start',
      value: most / atStart,
      unit: '×',
      detail: `at most ${most} against ${atStart}, for ${keyCount.toLocaleString('en')} keys`,
      atMost: 2,
    };
  } finally {
    await browser.close();
  }
}
