import { ApiError, type Page, toPage, type Tx } from '../../platform/index.ts';
import { toKeyNumber } from '../../../core/ids/compact-id.ts';
import { describeChange, type MessageChange } from './message-change.ts';
import { readMessages } from './pages.ts';
import { localesOf, type Release } from './release.ts';
import { changedEntries, type Entries, type ShippedMessage } from './shipped.ts';

export interface Comparison {
  /** Absent to compare with nothing. */
  from: Release | undefined;
  to: Release;
  locale?: string;
  limit: number;
  cursor?: string;
}

/** The messages that differ between two releases, by locale and then by key. */
export async function compareReleases(
  db: Tx,
  { from, to, locale, limit, cursor }: Comparison,
): Promise<Page<MessageChange>> {
  const after = parseCursor(cursor);
  const locales = [...new Set([...localesOf(from?.outline), ...localesOf(to.outline)])]
    .sort()
    .filter((code) => code >= after.locale && code === (locale ?? code))
    .filter((code) => changedIn(from, code) !== changedIn(to, code));

  const changes: MessageChange[] = [];
  for (const code of locales) {
    if (changes.length > limit) break;
    const before = await messagesOf(db, from, code);
    const next = await messagesOf(db, to, code);
    const keyNumbers = [...new Set([...before.keys(), ...next.keys()])]
      .filter((number) => code !== after.locale || number > after.keyNumber)
      .sort((a, b) => a - b);

    for (const message of changedEntries(before, next, keyNumbers)) {
      const change = describeChange(code, before.get(message.number), message);
      if (change.before !== null || change.after !== null) changes.push(change);
    }
  }
  return toPage(changes.slice(0, limit + 1), limit, (change) => `${change.locale}.${change.id}`);
}

function changedIn(release: Release | undefined, locale: string): number | undefined {
  return release?.outline.locales[locale]?.changedIn;
}

async function messagesOf(
  db: Tx,
  release: Release | undefined,
  locale: string,
): Promise<Entries<ShippedMessage>> {
  return release?.outline.locales[locale] ? readMessages(db, release, locale) : new Map();
}

function parseCursor(cursor?: string): { locale: string; keyNumber: number } {
  if (cursor === undefined) return { locale: '', keyNumber: 0 };
  const [locale = '', id = ''] = cursor.split('.');
  const keyNumber = toKeyNumber(id);
  if (keyNumber) return { locale, keyNumber };
  throw new ApiError(400, 'invalid-cursor', 'The cursor is not the "next" of an earlier page.');
}
