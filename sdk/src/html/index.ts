import { isHarmlessAttribute, isHarmlessUrl } from '../../../core/message/attributes.ts';
import type {
  KindsWith,
  SourceText,
  TextKinds,
  ValuesParameter,
} from '../runtime/typed-messages.ts';
import type { MessageKey, RenderTag, Translate, Values } from '../runtime/types.ts';

/** `true` writes an attribute without a value; `false`, `null` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** What a message's tag becomes. A function gets escaped HTML, and its result is trusted. */
export type HtmlTag =
  | string
  | { tag: string; attributes?: Attributes }
  | ((children: string, attributes: Record<string, string>) => string);

export type TranslateHtml<Scope = 'default'> = <
  Key extends MessageKey<Scope>,
  _Source = SourceText<Scope, Key>,
>(
  key: Key,
  ...values: ValuesParameter<Scope, Key, KindsWith<TextKinds['text'], HtmlTag>>
) => string;

const ELEMENT_NAME = /^[a-z][^\s"'<>/=&]*$/i;
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
/** Escaping does not make text harmless inside these. */
const CODE_ELEMENT = /^(?:script|style)$/i;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** A part that is HTML already. No value from outside this file can be one. */
class Markup {
  constructor(readonly html: string) {}
}

/** Gives a `t` that renders HTML, in which values and the message's own text are escaped. */
export function createHtml<Scope = 'default'>({
  t: { rich },
}: {
  t: Translate<Scope>;
}): TranslateHtml<Scope> {
  return (key, values = {}) => {
    const toHtml = (parts: unknown[]): string =>
      parts.map((part) => partToHtml(part, values)).join('');
    const renderTag: RenderTag = (tag, children, attributes) =>
      new Markup(element(tag as HtmlTag, toHtml(children), harmless(attributes)));

    const guarded = Object.entries(values).map(([name, value]) => [name, guard(value)]);
    return toHtml(rich(key, Object.fromEntries(guarded), renderTag));
  };
}

function partToHtml(part: unknown, values: Values): string {
  if (part instanceof Markup) return part.html;
  if (typeof part !== 'string') return escape(part);

  // ICU reads `<br/>` as text, so it is a tag only where the app has a value for it.
  return part.replace(/<([^\s<>/\0]+)\/>|[^<]+|</g, (text, name?: string) => {
    try {
      return name && Object.hasOwn(values, name)
        ? element(values[name] as HtmlTag, '', {})
        : escape(text);
    } catch {
      return escape(text);
    }
  });
}

/** Breaks up a `<br/>` in a value with a NUL, which `escape` takes out again. */
function guard(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(guard);
  return typeof value === 'string' ? value.replace(/<|\/(?=>)/g, '$&\0') : value;
}

function escape(text: unknown): string {
  return `${text}`.replace(/[&<>"'\0]/g, (character) => ENTITIES[character] ?? '');
}

function element(tag: HtmlTag, children: string, written: Record<string, string>): string {
  if (typeof tag === 'function') return tag(children, written);

  const { tag: name, attributes = {} } = typeof tag === 'string' ? { tag } : tag;
  if (!ELEMENT_NAME.test(name ?? '') || CODE_ELEMENT.test(name)) {
    throw new TypeError(`a tag cannot become <${name}>`);
  }
  const end = VOID_ELEMENT.test(name) ? '' : `</${name}>`;
  return `<${name}${printAttributes(written, attributes)}>${children}${end}`;
}

/** Of the attributes that a message writes, those that can do no harm, escaped. */
function harmless(attributes: Values = {}): Record<string, string> {
  const kept = Object.entries(attributes)
    .map(([name, value]) => [name.toLowerCase(), `${value ?? ''}`.replaceAll('\0', '')] as const)
    .filter(([name]) => isHarmlessAttribute(name))
    .filter(([name, value]) => (name !== 'href' && name !== 'cite') || isHarmlessUrl(value));
  return Object.fromEntries(kept.map(([name, value]) => [name, escape(value)]));
}

/** The app's own attributes win over the message's. */
function printAttributes(written: Record<string, string>, own: Attributes): string {
  const printed = new Map(
    Object.entries(written).map(([name, value]) => [name, ` ${name}="${value}"`]),
  );
  for (const [name, value] of Object.entries(own)) {
    if (/[\s"'<>/=]/.test(name)) throw new TypeError(`"${name}" cannot name an attribute`);
    const assignment = value === true ? '' : `="${escape(value)}"`;
    printed.set(
      name.toLowerCase(),
      value === false || value == null ? '' : ` ${name}${assignment}`,
    );
  }
  return [...printed.values()].join('');
}
