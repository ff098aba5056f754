import { toCompactId } from '../../../core/ids/compact-id.ts';
import type { ShippedMessage } from './shipped.ts';

export interface MessageChange {
  id: string;
  name: string;
  namespace: string;
  locale: string;
  before: string | null;
  after: string | null;
  /** The locale that the new text falls back to. */
  fallback: string | null;
}

export function describeChange(
  locale: string,
  before: ShippedMessage | undefined,
  after: ShippedMessage,
): MessageChange {
  return {
    id: toCompactId(after.number),
    name: after.name,
    namespace: after.namespace,
    locale,
    before: before && !before.gone ? before.text : null,
    after: after.gone ? null : after.text,
    fallback: after.gone ? null : (after.from ?? null),
  };
}
