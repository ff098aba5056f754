import type { FileProblem } from '../../../core/formats/index.ts';
import type { components } from '../generated/api.ts';
import { everyItem, type Service, ServiceError } from '../service/index.ts';
import type { ExtractedKey } from './collect-keys.ts';
import { isTaken, lacksText, statusOf } from './merge-rules.ts';

type StoredKey = components['schemas']['Key'];

/** By namespace and name. */
export type StoredKeys = Map<string, Map<string, StoredKey>>;

export interface Pushed {
  added: number;
  changed: number;
  described: number;
}

interface Push {
  service: Service;
  sourceLocale: string;
  stored: StoredKeys;
  overwrite?: boolean;
  dryRun?: boolean;
  onProgress(count: { done: number; total: number }): void;
}

export async function readStoredKeys(service: Service): Promise<StoredKeys> {
  const stored: StoredKeys = new Map();
  const keys = await everyItem(service, (params) =>
    service.api.GET('/projects/{slug}/keys', { params }),
  );
  for (const key of keys) {
    stored.set(key.namespace, (stored.get(key.namespace) ?? new Map()).set(key.name, key));
  }
  return stored;
}

/** Key by key, since an import would replace the layout that exports are written in. */
export async function pushKeys(
  push: Push,
  keys: ExtractedKey[],
): Promise<{ pushed: Pushed; problems: FileProblem[] }> {
  const pushed: Pushed = { added: 0, changed: 0, described: 0 };
  const problems: FileProblem[] = [];
  for (const [done, key] of keys.entries()) {
    push.onProgress({ done, total: keys.length });
    try {
      if (!key.isBroken) await pushKey(push, key, pushed);
    } catch (error) {
      const isAboutKey =
        error instanceof ServiceError && [400, 409, 422].includes(error.status ?? 0);
      if (!isAboutKey) throw error;
      const { name, namespace, locations } = key;
      const { code, message } = error;
      problems.push({ code, severity: 'error', message, ...locations[0], key: name, namespace });
    }
  }
  return { pushed, problems };
}

async function pushKey(push: Push, key: ExtractedKey, tally: Pushed): Promise<void> {
  const { service, sourceLocale: locale, overwrite, dryRun } = push;
  const { api, slug } = service;
  const { name, namespace, description } = key;
  const stored = push.stored.get(namespace)?.get(name);
  // The service can hold a key without a text, which a file cannot.
  const text = lacksText(key) ? undefined : key.source.text;

  if (!stored) {
    const body = { name, namespace, description, source: text };
    if (!dryRun) await api.POST('/projects/{slug}/keys', { params: { path: { slug } }, body });
    tally.added++;
    return;
  }
  const path = { slug, id: stored.id };
  const status = statusOf(key, stored.source);
  if (text !== undefined && key.hasDefault && isTaken(key, status, overwrite)) {
    const request = { params: { path: { ...path, locale } }, body: { text } };
    if (!dryRun) await api.PUT('/projects/{slug}/keys/{id}/translations/{locale}', request);
    tally.changed++;
  }
  if (description && description !== stored.description && (overwrite || !stored.description)) {
    const request = { params: { path }, body: { description } };
    if (!dryRun) await api.PATCH('/projects/{slug}/keys/{id}', request);
    tally.described++;
  }
}
