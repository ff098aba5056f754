import { deepStrictEqual } from 'node:assert';
import * as pluralRules from 'make-plural/plurals';
import { launchChromium } from '../e2e/support/chromium.ts';
import { buildApp, writeApp } from './support/app/build.ts';
import { catalogOf, outlineApp, type Route } from './support/app/outline.ts';
import { messagesOf, type SetUp } from './support/app/set-up.ts';
import { handSplitPeers, localoom, peers, withoutMessages } from './support/app/set-ups.ts';
import { type Visit, visitRoutes } from './support/app/visit.ts';
import type { BenchOptions, Figure } from './support/figure.ts';
import { asFiles, createProject, withInstallation } from './support/installation.ts';
import { median } from './support/measure.ts';

const FEW_LOCALES = ['en', 'de', 'fr'];
const MANY_LOCALES = 100;
const LOCALES_PER_IMPORT = 20;
/** Those nearest to the median number of keys. All hundred would take a quarter of an hour. */
const VISITED_ROUTES = 9;

/** What the median route downloads, beyond the same app without keys, messages and library. */
interface Cost {
  name: string;
  bytes: number;
  jsonBytes: number;
}

export default async function pageSize({ scale }: BenchOptions): Promise<Figure[]> {
  const outline = outlineApp(scale);
  const keysOf = ({ own, shared }: Route): number =>
    messagesOf([...outline.shell, ...own, ...shared]).length;
  const routes = outline.routes
    .toSorted((a, b) => keysOf(a) - keysOf(b))
    .slice(Math.ceil((outline.routes.length - VISITED_ROUTES) / 2))
    .slice(0, VISITED_ROUTES);
  const codes = Object.keys(pluralRules).filter((code) => /^\w\w$/.test(code));
  const locales = new Set([...FEW_LOCALES, ...Intl.getCanonicalLocales(codes)]);
  const catalog = [...catalogOf(outline, [...locales].slice(0, MANY_LOCALES))];
  const few = new Map(catalog.slice(0, FEW_LOCALES.length));
  const browser = await launchChromium();

  return withInstallation(async (installation) => {
    const { call, server } = installation;

    async function visit(setUp: SetUp): Promise<Visit[]> {
      const app = await writeApp(outline, setUp, few);
      await buildApp(app, { LOCALOOM_URL: server.url, LOCALOOM_TOKEN: server.token });
      return visitRoutes(browser, app, routes);
    }

    async function publish(texts: typeof catalog): Promise<void> {
      for (let from = 0; from < texts.length; from += LOCALES_PER_IMPORT) {
        const files = asFiles(new Map(texts.slice(from, from + LOCALES_PER_IMPORT)));
        await call('POST', '/projects/app/imports', files);
      }
      await call('POST', '/projects/app/releases', {});
    }

    const bare = await visit(withoutMessages);
    let expected: Visit[] | undefined;

    async function costOf(setUp: SetUp): Promise<Cost> {
      const visits = await visit(setUp);
      // A set-up that loads too little must not pass for a small one.
      expected ??= visits;
      deepStrictEqual(textsOf(visits), textsOf(expected));
      return {
        name: setUp.name,
        bytes: median(visits.map(({ bytes }, index) => bytes - bare[index]!.bytes)),
        jsonBytes: median(visits.map(({ jsonBytes }) => jsonBytes)),
      };
    }

    const whole: Cost[] = [];
    const split: Cost[] = [];
    for (const peer of peers) whole.push(await costOf(peer));
    for (const peer of handSplitPeers) split.push(await costOf(peer));

    await createProject(installation, 'app');
    await publish([...few]);
    const ours = await costOf(localoom);
    await publish(catalog.slice(few.size));
    const withMany = await costOf(localoom);

    const app = `${median(routes.map(keysOf))} of ${outline.messages.length} keys`;
    return [
      {
        name: "The median route's Brotli bytes, against the best peer",
        value: ours.bytes / leastOf(whole),
        unit: '×',
        atMost: 0.1,
        detail: `${app}: ${listed([ours, ...whole])}`,
      },
      {
        name: 'The same, against the best catalogs split by hand',
        value: ours.bytes / leastOf(split),
        unit: '×',
        detail: listed(split),
      },
      {
        name: `With ${catalog.length} locales, against ${few.size}`,
        value: withMany.bytes / ours.bytes,
        unit: '×',
        // Other hashes in file names compress a few bytes better or worse.
        atMost: 1.005,
        detail: listed([withMany]),
      },
    ];
  }).finally(() => browser.close());
}

function textsOf(visits: Visit[]): string[] {
  return visits.flatMap(({ texts }) => texts);
}

function leastOf(costs: Cost[]): number {
  return Math.min(...costs.map(({ bytes }) => bytes));
}

function listed(costs: Cost[]): string {
  const shown = (bytes: number): string => bytes.toLocaleString('en');
  return costs
    .map(({ name, bytes, jsonBytes }) => `${name} ${shown(bytes)} B (JSON ${shown(jsonBytes)})`)
    .join(', ');
}
