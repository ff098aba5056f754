import { inBatches } from '../../catalog/index.ts';
import { type CdnFile, cdnPath } from '../../delivery/index.ts';
import { compiledOf, present, type ShippedMessage } from './shipped.ts';

/** A locale's messages by namespace, each in the order that the keys were created. */
export function byNamespace(messages: Iterable<ShippedMessage>): Map<string, ShippedMessage[]> {
  const namespaces = new Map<string, ShippedMessage[]>();
  for (const message of present(messages).sort((a, b) => a.number - b.number)) {
    const siblings = namespaces.get(message.namespace);
    if (siblings) siblings.push(message);
    else namespaces.set(message.namespace, [message]);
  }
  return namespaces;
}

export function namespacePaths(locale: string, namespace: string): string[] {
  return [cdnPath.compiled(locale, namespace), cdnPath.messages(locale, namespace)];
}

export function namespaceFiles(
  locale: string,
  namespace: string,
  messages: ShippedMessage[],
): CdnFile[] {
  return [
    { path: cdnPath.compiled(locale, namespace), json: jsonByName(messages, compiledOf) },
    {
      path: cdnPath.messages(locale, namespace),
      json: jsonByName(messages, (message) => message.plain ?? message.text),
    },
  ];
}

/** Written piece by piece, since an object would reorder names such as `503`. */
function jsonByName(
  messages: ShippedMessage[],
  valueOf: (message: ShippedMessage) => unknown,
): string {
  const member = (message: ShippedMessage) =>
    `${JSON.stringify(message.name)}:${JSON.stringify(valueOf(message))}`;
  // In batches, the small strings are garbage before the collector has to move them.
  const batches = Array.from(inBatches(messages), (batch) => batch.map(member).join());
  return `{${batches.join()}}`;
}
