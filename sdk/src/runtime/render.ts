import {
  COUNT,
  ORDINAL,
  PIPE,
  PLURAL,
  SELECT,
  TAG,
  type Body,
  type BodyWithLocales,
  type Branches,
  type Node,
} from '../../../core/wire/compiled-message.ts';
import { intlFormat, type Format } from './intl.ts';
import { report } from './report.ts';
import type { ErrorCode, RenderOptions, RenderTag, Values } from './types.ts';

/** What all messages of one locale are rendered with. */
export interface Renderer {
  options: RenderOptions;
  /** The locale and its fallbacks, so that `Intl` never turns to the visitor's own. */
  chain: [string, ...string[]];
  /** By the piece of a message that uses it, which spares a format the search for its options. */
  formats: WeakMap<object, Format>;
}

const callTag: RenderTag = (value, children, attributes) =>
  (value as (children: unknown[], attributes?: Values) => unknown)(children, attributes);

/** Gives the parts that `intl-messageformat` gives. Where that throws, this reports and goes on. */
export function render(
  { options, chain, formats }: Renderer,
  key: string,
  message: BodyWithLocales,
  values: Values,
  renderTag = callTag,
): unknown[] {
  const locale = chain[0];
  const locales = message.format ? [...message.format, ...chain] : chain;

  function keep(user: object, format: Format): Format {
    formats.set(user, format);
    return format;
  }

  function renderBody(body: Body, parts: unknown[], count?: number): unknown[] {
    if (typeof body === 'string') return append(parts, body);

    for (const part of body) {
      if (typeof part === 'string') {
        append(parts, part);
      } else if (part === COUNT) {
        append(
          parts,
          (formats.get(body) ?? keep(body, intlFormat('NumberFormat', locales)))(count),
        );
      } else if (part[0] in values) {
        try {
          renderNode(part, values[part[0]], parts, count);
        } catch (cause) {
          renderFallback('format-failed', part, parts, count, cause);
        }
      } else {
        renderFallback('missing-value', part, parts, count);
      }
    }
    return parts;
  }

  function renderNode(node: Node, value: unknown, parts: unknown[], count?: number): unknown[] {
    switch (node[1]) {
      case undefined:
        return append(parts, plain(value));

      case PLURAL:
      case ORDINAL: {
        const rules =
          formats.get(node) ??
          keep(
            node,
            intlFormat('PluralRules', [message.plural ?? locale, ...chain], {
              type: node[1] === ORDINAL ? 'ordinal' : 'cardinal',
            }),
          );
        const ownCount = Number(value) - (node[3] ?? 0);
        return renderBody(node[2][`=${value}`] ?? pick(node[2], rules(ownCount)), parts, ownCount);
      }

      case SELECT:
        return renderBody(pick(node[2], value as string), parts);

      case TAG: {
        const attributes =
          node[3] &&
          Object.fromEntries(
            Object.entries(node[3]).map(([name, part]) => [name, renderBody([part], [])[0]]),
          );
        const result = renderTag(value, renderBody(node[2], [], count), attributes);
        return (Array.isArray(result) ? result : [result]).reduce(append, parts);
      }

      case PIPE:
        for (const [name, ...args] of node[2]) {
          const config = options.formatterConfig?.[locale]?.[name];
          const { timeZone } = options;
          value = options.formatters![name]!(value, { args, locale, config, locales, timeZone });
        }
        return append(parts, plain(value));

      default: {
        const format =
          formats.get(node) ??
          keep(
            node,
            intlFormat(node[1] === 'number' ? 'NumberFormat' : 'DateTimeFormat', locales, {
              timeZone: options.timeZone,
              ...node[2],
              ...options.formats?.[node[1]]?.[node[3]!],
            }),
          );
        return append(parts, format(value));
      }
    }
  }

  /** Keeps the sentence readable: a tag's text, a select's `other`, or else the value's name. */
  function renderFallback(
    code: ErrorCode,
    node: Node,
    parts: unknown[],
    count?: number,
    cause?: unknown,
  ): void {
    report(options, { code, locale, key, argument: node[0], cause });
    if (node[1] === TAG) renderBody(node[2], parts, count);
    else renderBody(node[1] === SELECT ? node[2].other : `{${node[0]}}`, parts);
  }

  return renderBody(message.body, []);
}

function pick(branches: Branches, selector: string): Body {
  return Object.hasOwn(branches, selector) ? branches[selector]! : branches.other;
}

/** A number becomes text, unformatted; `null`, `undefined` and `false` become nothing. */
function plain(value: unknown): unknown {
  return typeof value === 'number' || typeof value === 'bigint' ? `${value}` : value || '';
}

function append(parts: unknown[], part: unknown): unknown[] {
  if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
  else parts.push(part);
  return parts;
}
