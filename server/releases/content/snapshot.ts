import { toCompactId } from '../../../core/ids/compact-id.ts';
import type { Snapshot } from '../../../core/wire/snapshot.ts';
import { ApiError, type Tx } from '../../platform/index.ts';
import { canonicalLocale } from '../../../core/locale/index.ts';
import { readKeys, readMessages } from './pages.ts';
import { indexOf, localesOf, type Release } from './release.ts';
import { builtInMessage } from './renderable.ts';
import { present } from './shipped.ts';

/** The release's locales that `spellings` name, or all of them. */
export function chooseLocales(release: Release, spellings?: string[]): string[] {
  const published = localesOf(release.outline);
  const chosen = spellings?.map((spelling) => {
    const code = canonicalLocale(spelling);
    if (code) return code;
    throw new ApiError(400, 'invalid-locale', `In locales, "${spelling}" is not a locale code.`);
  });
  return published.filter((code) => !chosen || chosen.includes(code));
}

/** A `Snapshot` as JSON, in pieces, so that one locale is in memory at a time. */
export async function* snapshotJson(
  db: Tx,
  release: Release,
  { cdnUrl, locales }: { cdnUrl: string; locales: string[] },
): AsyncGenerator<string> {
  const keys = present((await readKeys(db, release)).values());
  const { sourceLocale, markup, extensions } = release.outline;
  const index = indexOf(release);
  const head: Omit<Snapshot, 'messages'> = {
    format: 1,
    release: release.number,
    cdnUrl,
    sourceLocale,
    markup,
    extensions,
    locales: index.locales,
    betaLocales: index.betaLocales,
    keys: keys.map(({ number, namespace, name, source }) => ({
      id: toCompactId(number),
      namespace,
      name,
      source,
    })),
  };
  yield `${JSON.stringify(head).slice(0, -1)},"messages":{`;

  for (const [position, locale] of locales.entries()) {
    const messages = await readMessages(db, release, locale);
    const bundle = Object.fromEntries(
      keys.map((key) => [toCompactId(key.number), builtInMessage(key, messages.get(key.number))]),
    );
    yield `${position > 0 ? ',' : ''}${JSON.stringify(locale)}:${JSON.stringify(bundle)}`;
  }
  yield '}}';
}
