// `list(type: and; length: short)`, as i18next and leptos_i18n spell a formatter.
import type { FormatterCall, FormatterValue } from '../../message/index.ts';

export interface WrittenCall {
  name: string;
  /** The one argument without a name, as in `currency(EUR)`. */
  word?: string;
  options: Map<string, string>;
}

const identifier = /^[A-Za-z_]\w*$/;

/** The calls of `a, b(x: 1)`. Undefined for any other text, such as a date pattern. */
export function callsIn(text: string): WrittenCall[] | undefined {
  const call = /\s*([A-Za-z_]\w*)\s*(?:\(([^()]*)\)\s*)?(?:,|$)/y;
  const calls: WrittenCall[] = [];
  while (call.lastIndex < text.length) {
    const [, name, inside = ''] = call.exec(text) ?? [];
    if (!name) return undefined;
    const options = new Map<string, string>();
    for (const pair of inside.includes(':') ? inside.split(';') : []) {
      const [option = '', ...rest] = pair.split(':').map((part) => part.trim());
      if (identifier.test(option)) options.set(option, rest.join(':').replace(/^'|'$/g, ''));
      else if (option) return undefined;
    }
    calls.push({ name, options, word: inside.includes(':') ? undefined : inside.trim() });
  }
  return calls;
}

export function spellCall(name: string, options: [string, unknown][]): string {
  const given = options.filter(([, value]) => value !== undefined);
  const inside = given.map(([option, value]) => `${option}: ${String(value)}`).join('; ');
  return inside ? `${name}(${inside})` : name;
}

export function namedOptionsOf({ args }: FormatterCall): Record<string, FormatterValue> {
  const last = args.at(-1);
  return typeof last === 'object' && last !== null ? last : {};
}

/** A number, a boolean or else the text itself. */
export function typedValue(text: string): FormatterValue {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : text;
}
