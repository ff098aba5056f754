import { compileMessage } from '../../../core/compile/index.ts';
import { parseMessage, type MessageSyntax } from '../../../core/message/index.ts';
import type { Bundle } from '../../../core/wire/cdn.ts';

export type { Bundle, MessageSyntax };

/** ICU texts by key name. A nested object's names are joined with dots. */
export interface Messages {
  [name: string]: string | Messages;
}

/** Compiles texts for `createI18n({ messages })`. Throws on a broken one, and names its key. */
export function compileMessages(messages: Messages, syntax: MessageSyntax = {}): Bundle {
  const compiled = new Map<string, Bundle[string]>();

  for (const [name, text] of flatten(messages, '')) {
    if (compiled.has(name)) throw new Error(`The key ${JSON.stringify(name)} occurs twice.`);
    try {
      compiled.set(name, compileMessage(parseMessage(text, syntax)));
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new SyntaxError(`The message ${JSON.stringify(name)} is broken: ${reason}`, { cause });
    }
  }
  return Object.fromEntries(compiled);
}

function* flatten(messages: Messages, prefix: string): Generator<[name: string, text: string]> {
  for (const [name, value] of Object.entries(messages)) {
    if (typeof value === 'string') yield [prefix + name, value];
    else if (value && typeof value === 'object') yield* flatten(value, `${prefix}${name}.`);
    else throw new TypeError(`The message ${JSON.stringify(prefix + name)} is ${value}, not text.`);
  }
}
