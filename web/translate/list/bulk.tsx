import type { ReactNode } from 'react';
import { api, bodyOf } from '../../api/client.ts';
import type { ListedKey, SavedState } from '../../api/keys.ts';
import { refreshProject } from '../../api/query-client.ts';
import type { components } from '../../generated/api.ts';
import { t } from '../../i18n/index.ts';
import { Notice } from '../../ui/notice.tsx';

export type BulkResult = components['schemas']['BulkResult'];

export type KeyAction =
  | { action: 'tag' | 'untag'; tag: string }
  | { action: 'move'; namespace: string }
  | { action: 'delete' | 'restore' };

interface Edit {
  id: string;
  version: number;
  text?: string;
  state: SavedState;
}

/** Few enough that even long texts fit into one request. */
const BATCH_SIZE = 200;

async function inBatches<Item>(
  slug: string,
  items: Item[],
  send: (batch: Item[]) => Promise<BulkResult>,
): Promise<BulkResult> {
  const total: BulkResult = { changed: 0, skipped: [] };
  try {
    for (let start = 0; start < items.length; start += BATCH_SIZE) {
      const { changed, skipped } = await send(items.slice(start, start + BATCH_SIZE));
      total.changed += changed;
      total.skipped.push(...skipped);
    }
    return total;
  } finally {
    void refreshProject(slug);
  }
}

export function changeKeys(
  slug: string,
  keys: ListedKey[],
  action: KeyAction,
): Promise<BulkResult> {
  return inBatches(slug, keys, (batch) => {
    const body = { ...action, ids: batch.map(({ id }) => id) };
    return bodyOf(api.PATCH('/projects/{slug}/keys', { params: { path: { slug } }, body }));
  });
}

export function saveTranslations(slug: string, locale: string, edits: Edit[]): Promise<BulkResult> {
  const params = { path: { slug, locale } };
  return inBatches(slug, edits, (items) =>
    bodyOf(api.PATCH('/projects/{slug}/translations/{locale}', { params, body: { items } })),
  );
}

export function BulkOutcome({
  result,
  children,
}: {
  result: BulkResult;
  children?: ReactNode;
}): ReactNode {
  const reasons = {
    'key-not-found': t('no longer there'),
    'key-exists': t('the name is taken'),
    'too-many-tags': t('too many tags'),
    untranslated: t('no text yet'),
    'stale-version': t('changed by someone else meanwhile'),
    'broken-message': t('the text has an error'),
  };
  const { changed, skipped } = result;
  return (
    <Notice tone={skipped.length > 0 ? 'warning' : 'success'} role="status">
      <p>
        {t('{count, plural, =0 {Nothing changed.} one {# key changed.} other {# keys changed.}}', {
          count: changed,
        })}
      </p>
      {Object.entries(reasons).map(([code, reason]) => {
        const count = skipped.filter((skip) => skip.reason === code).length;
        return (
          count > 0 && (
            <p key={code}>{t('{count, number} skipped: {reason}.', { count, reason })}</p>
          )
        );
      })}
      {children}
    </Notice>
  );
}
