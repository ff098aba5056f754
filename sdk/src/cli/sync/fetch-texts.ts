import { type Base, unpackBase } from '../../../../core/sync/index.ts';
import {
  listLocales,
  readSyncTexts,
  type RemoteLayout,
  type RemoteText,
  type Service,
} from '../../service/index.ts';
import type { Terminal } from '../terminal.ts';
import { idsIn, type Lock } from './lock-file.ts';

/** The service's side of one locale and namespace. */
export interface RemoteSection {
  locale: string;
  namespace: string;
  texts: Map<string, RemoteText>;
  bases: Base[];
}

export interface Remote {
  /** The source locale's come first. */
  sections: RemoteSection[];
  /** The source locale's sections, which list every key, by namespace. */
  sources: Map<string, RemoteSection>;
  layouts: RemoteLayout[];
}

const PARALLEL_REQUESTS = 4;

export async function fetchTexts(
  service: Service,
  { lock, sourceLocale, terminal }: { lock: Lock; sourceLocale: string; terminal: Terminal },
): Promise<Remote> {
  const codes = (await listLocales(service)).map(({ code }) => code);
  const targets = codes.filter((code) => code !== sourceLocale);
  const fetched = new Map<string, Omit<Remote, 'sources'>>();
  // Last, so that it lists every key that the others have a text for.
  const rounds = [[...targets], [sourceLocale]];

  async function work(waiting: string[]): Promise<void> {
    for (let locale = waiting.pop(); locale; locale = waiting.pop()) {
      terminal.progress('Fetching texts', { done: fetched.size, total: codes.length });
      fetched.set(locale, await fetchLocale(service, lock, locale));
    }
  }
  for (const waiting of rounds) {
    const workers = Array.from({ length: PARALLEL_REQUESTS }, () => work(waiting));
    // After a failure, the other workers stop too.
    await Promise.all(workers).finally(() => waiting.splice(0));
  }

  const inOrder = [sourceLocale, ...targets].map((locale) => fetched.get(locale)!);
  return {
    sections: inOrder.flatMap(({ sections }) => sections),
    sources: new Map(inOrder[0]!.sections.map((section) => [section.namespace, section])),
    layouts: inOrder.flatMap(({ layouts }) => layouts),
  };
}

async function fetchLocale(
  service: Service,
  lock: Lock,
  locale: string,
): Promise<Omit<Remote, 'sources'>> {
  const { namespaces, layouts } = await readSyncTexts(service, locale, idsIn(lock, locale));
  const sections = namespaces.map(({ name, texts, bases }) => ({
    locale,
    namespace: name,
    texts: new Map(texts.map((text) => [text.name, text])),
    bases: bases.map((base) => unpackBase(Buffer.from(base, 'base64'))),
  }));
  return { sections, layouts };
}
