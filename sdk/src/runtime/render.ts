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
import type { RenderOptions, RenderTag, Values } from './types.ts';

const callTag: RenderTag = (value, children, attributes) =>
  (value as (children: unknown[], attributes?: Values) => unknown)(children, attributes);

/**
 * Gives the parts that `intl-messageformat` gives. Where that throws, this reports and goes on.
 * `chain` is the locale and its fallbacks, so that `Intl` never turns to the visitor's own.
 * `formats` holds that chain's `Intl` objects by the piece of a message that uses them.
 */
export function render(
  options: RenderOptions,
  chain: string[],
  formats: WeakMap<object, Format>,
  key: string,
  message: BodyWithLocales,
  values: Values,
  renderTag = callTag,
): unknown[] {
  const locale = chain[0]!;
  const locales = message.format?.concat(chain) ?? chain;
  const { timeZone } = options;

  function formatOf(piece: object, ...intl: Parameters<typeof intlFormat>): Format {
    if (!formats.has(piece)) formats.set(piece, intlFormat(...intl));
    return formats.get(piece)!;
  }

  function renderBody(body: Body, parts: unknown[], count?: number): unknown[] {
    if (typeof body === 'string') return append(parts, body);

    for (const part of body) {
      if (typeof part === 'string') {
        append(parts, part);
      } else if (part === COUNT) {
        append(parts, formatOf(body, 'NumberFormat', locales)(count));
      } else {
        const argument = part[0];
        try {
          if (!(argument in values)) throw new Error();
          renderNode(part, values[argument], parts, count);
        } catch (cause) {
          const code = argument in values ? 'format-failed' : 'missing-value';
          report(options, { code, locale, key, argument, cause });
          renderBody(standIn(part), parts, count);
        }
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
        const rules = formatOf(node, 'PluralRules', [message.plural ?? locale, ...chain], {
          type: node[1] === ORDINAL ? 'ordinal' : undefined,
        });
        count = Number(value) - (node[3] ?? 0);
        return renderBody(node[2][`=${value}`] ?? pick(node[2], rules(count)), parts, count);
      }

      case SELECT:
        return renderBody(pick(node[2], value as string), parts);

      case TAG: {
        const attributes = node[3] && ({ ...node[3] } as Values);
        for (const name in attributes) attributes[name] = renderBody([node[3]![name]!], [])[0];
        const result = renderTag(value, renderBody(node[2], [], count), attributes);
        return [result].flat().reduce(append, parts);
      }

      case PIPE:
        for (const [name, ...args] of node[2]) {
          const config = options.formatterConfig?.[locale]?.[name];
          value = options.formatters![name]!(value, { args, locale, config, locales, timeZone });
        }
        return append(parts, plain(value));

      default: {
        const format = formatOf(
          node,
          node[1] === 'number' ? 'NumberFormat' : 'DateTimeFormat',
          locales,
          {
            timeZone,
            ...node[2],
            ...options.formats?.[node[1]]?.[node[3]!],
          },
        );
        return append(parts, format(value));
      }
    }
  }

  return renderBody(message.body, []);
}

/** Keeps the sentence readable: a tag's text, a select's `other`, or else the value's name. */
function standIn(node: Node): Body {
  if (node[1] === TAG) return node[2];
  return node[1] === SELECT ? node[2].other : `{${node[0]}}`;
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
