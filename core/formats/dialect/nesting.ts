// `$t(key)` and `$t(namespace:key, {"count": {{n}}})`, as i18next and leptos_i18n write them.
import type { MessageElement } from '../../message/index.ts';
import { literal } from '../convert/index.ts';
import { decodeText } from '../encoding.ts';
import { unlessFaulty } from '../problems.ts';
import type { Reading } from './dialect.ts';
import { withValue } from './elements.ts';

/** Its one group is what stands between the parentheses. */
export const nestingPattern = /\$t\(((?:[^()"]|"[^"]{0,200}"){1,400})\)/;

/** Whether reading a file may need those of other namespaces. */
export function linksToOtherFiles(content: Uint8Array): boolean {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (!bytes.includes('$t(') && !bytes.includes('$\0t\0(')) return false;
  const text = unlessFaulty(content, decodeText)?.text ?? '';
  return /\$t\((?:\s*[^\s:,()]{1,400}:|[^()]{1,400}\bns\b)/.test(text);
}

export function followNesting(
  spelling: string,
  reading: Reading,
  parse: (text: string) => MessageElement[],
): MessageElement[] {
  const inside = spelling.slice('$t('.length, -1);
  const optionsStart = inside.search(/,\s*\{/);
  const path = (optionsStart === -1 ? inside : inside.slice(0, optionsStart)).trim();
  const options = optionsStart === -1 ? {} : optionsIn(inside.slice(optionsStart + 1));
  if (!options || path.includes('{{')) {
    const message = `What ${spelling.slice(0, 80)} stands for depends on the app, so it is imported as text.`;
    reading.warn('unresolved-link', message);
    return [literal('$t('), ...parse(inside), literal(')')];
  }
  const [, namespace, target = path] = /^([^\s:]+):(\S+)$/.exec(path) ?? [];
  const adapt = (elements: MessageElement[]) =>
    Object.entries(options).reduce(
      (result, [name, value]) => withValue(result, name, parse(String(value)), reading.locale),
      elements,
    );
  return reading.follow({ target, namespace: namespace ?? nameIn(options.ns), spelling, adapt });
}

const nameIn = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Undefined for options that are not plain values, or that would multiply the linked text. */
function optionsIn(text: string): Record<string, unknown> | undefined {
  const json = (text.includes('"') ? text : text.replaceAll("'", '"')).replace(
    /("\s*:\s*)(\{\{[^{}]*\}\})/g,
    '$1"$2"',
  );
  try {
    const options = JSON.parse(json) as Record<string, unknown>;
    const isSimple = (value: unknown) =>
      typeof value !== 'object' && !/\$t\(|\{\{.*\{\{/s.test(String(value));
    return Object.values(options).every(isSimple) ? options : undefined;
  } catch {
    return undefined;
  }
}
