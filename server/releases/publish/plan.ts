import { findLocale } from '../../catalog/index.ts';
import type { Locale, Project, Tx } from '../../platform/index.ts';
import { type PageChanges, readKeys, readMessages, type ReleaseRef } from '../content/pages.ts';
import type { Release } from '../content/release.ts';
import {
  changedEntries,
  type Entries,
  present,
  type ShippedKey,
  type ShippedMessage,
  withChanges,
} from '../content/shipped.ts';
import { catalogKeys, shippedKeys } from './catalog-keys.ts';
import { type Pending, readPending, unionOf } from './pending.ts';
import { createResolver, type Resolver } from './resolver.ts';

export interface LocalePlan {
  code: string;
  beta: boolean;
  /** Whole where anything changed. */
  before: Entries<ShippedMessage>;
  changed: ShippedMessage[];
  /** Not published yet, and too incomplete to be. */
  withheld?: boolean;
  pendingRowIds?: bigint[];
}

/** The next release. Locales come one by one, so that only one is in memory. */
export interface ReleasePlan {
  keys: PageChanges<ShippedKey>;
  locales: AsyncIterable<LocalePlan>;
  /** Published locales that the project no longer has. */
  removedLocales: string[];
}

/** Compares what is fit to ship with the previous release, for the keys that may have changed. */
export async function planPublish(
  tx: Tx,
  project: Project,
  previous: Release | undefined,
  spellings?: string[],
): Promise<ReleasePlan> {
  const locales = await tx.locale.findMany({
    where: { projectId: project.id },
    orderBy: { code: 'asc' },
  });
  const asked = spellings && (await codesOf(tx, project, spellings));
  if (!previous) asked?.add(project.sourceLocale);

  const published = previous?.outline.locales ?? {};
  const chosen = locales.filter((locale) => !asked || asked.has(locale.code));
  const pending = await readPending(tx, chosen);
  for (const [locale, work] of pending) {
    if (!published[locale.code]) work.keyNumbers = undefined;
  }

  const base = { projectId: project.id, number: previous?.number ?? 0 };
  const keyNumbers = unionOf([...pending.values()].map((work) => work.keyNumbers));
  const keys = await catalogKeys(tx, project, keyNumbers);
  const keysBefore = await readKeys(tx, base, keyNumbers);
  const changedKeys = differences(keysBefore, shippedKeys(keys), keyNumbers);
  const resolve = createResolver(tx, { project, locales, keys, lowestState: project.lowestState });

  async function* planLocales(): AsyncGenerator<LocalePlan> {
    for (const [locale, work] of pending) {
      const plan = await planLocale(tx, base, resolve, locale, work);
      const incomplete = locale.code !== project.sourceLocale && isIncomplete(locale, plan);
      // Running apps depend on a published locale, so it only stops being offered.
      const withheld = incomplete && !published[locale.code];
      yield { ...plan, beta: locale.beta || incomplete, withheld };
    }
  }

  return {
    keys: { changed: changedKeys, after: withChanges(keysBefore, changedKeys) },
    locales: planLocales(),
    removedLocales: Object.keys(published).filter(
      (code) => !locales.some((locale) => locale.code === code),
    ),
  };
}

async function codesOf(tx: Tx, project: Project, spellings: string[]): Promise<Set<string>> {
  const codes = new Set<string>();
  for (const spelling of new Set(spellings)) {
    codes.add((await findLocale(tx, project, spelling)).code);
  }
  return codes;
}

async function planLocale(
  tx: Tx,
  base: ReleaseRef,
  resolve: Resolver,
  locale: Locale,
  { keyNumbers, rowIds }: Pending,
): Promise<Omit<LocalePlan, 'beta'>> {
  const { code } = locale;
  let before: Entries<ShippedMessage> = new Map();
  let changed: ShippedMessage[] = [];
  if (keyNumbers?.length !== 0) {
    before = await readMessages(tx, base, code, keyNumbers);
    changed = differences(before, await resolve(locale, keyNumbers), keyNumbers);
  }
  if (keyNumbers && (changed.length > 0 || locale.minCompleteness > 0)) {
    before = await readMessages(tx, base, code);
  }
  return { code, before, changed, pendingRowIds: rowIds };
}

function differences<Entry extends ShippedKey | ShippedMessage>(
  before: Entries<Entry>,
  next: Entries<Entry>,
  keyNumbers?: number[],
): Entry[] {
  return changedEntries(before, next, keyNumbers ?? new Set([...before.keys(), ...next.keys()]));
}

function isIncomplete(locale: Locale, plan: Pick<LocalePlan, 'before' | 'changed'>): boolean {
  if (locale.minCompleteness === 0) return false;
  const messages = present(withChanges(plan.before, plan.changed).values());
  const own = messages.filter((message) => message.from === undefined);
  return own.length < messages.length * locale.minCompleteness;
}
