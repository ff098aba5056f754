import type { CompiledMessage } from '../../../core/compile/index.ts';
import { contentHash } from '../../../core/ids/hashes.ts';
import type { Tx } from '../../platform/index.ts';
import { pageHistory, pageOfKey, type ReleaseRef } from '../content/pages.ts';
import { isRenderable } from '../content/renderable.ts';
import { compiledOf, type Entries, type ShippedMessage } from '../content/shipped.ts';
import type { Chunk, ChunkKey } from './chunk.ts';

export interface BundleFile {
  hash: string;
  json: string;
}

/** All that one locale ships in one release. */
export interface LocaleContent {
  release: ReleaseRef;
  locale: string;
  messages: Entries<ShippedMessage>;
}

export function toBundle(
  chunk: Chunk,
  messageOf: (key: ChunkKey) => CompiledMessage | undefined,
): BundleFile {
  // An object with a prototype takes V8 time in the square of its first thousand properties.
  const messages: Record<string, CompiledMessage | undefined> = Object.create(null);
  for (const key of chunk.keys) messages[key.id] = messageOf(key);
  const json = JSON.stringify(messages);
  return { hash: contentHash(json), json };
}

/** For each key, the newest published text that the chunk's code can render. */
export async function currentBundle(
  tx: Tx,
  chunk: Chunk,
  content: LocaleContent,
): Promise<BundleFile> {
  const texts = new Map<ChunkKey, ShippedMessage>();
  const outgrown: ChunkKey[] = [];
  for (const key of chunk.keys) {
    const message = content.messages.get(key.number ?? 0);
    if (!message) continue;
    if (isRenderable(message, key.supplied)) texts.set(key, message);
    else outgrown.push(key);
  }

  const { release, locale } = content;
  for (const page of new Set(outgrown.map((key) => pageOfKey(key.number ?? 0)))) {
    let open = outgrown.filter((key) => pageOfKey(key.number ?? 0) === page);
    const history = pageHistory(tx, release, { locale, page, oldest: chunk.baseRelease });
    for await (const earlier of history) {
      for (const key of open) {
        const message = earlier.find(({ number }) => number === key.number);
        if (message && isRenderable(message, key.supplied)) texts.set(key, message);
      }
      open = open.filter((key) => !texts.has(key));
      if (open.length === 0) break;
    }
  }

  return toBundle(chunk, (key) => {
    const message = texts.get(key);
    return message ? compiledOf(message) : key.source;
  });
}
