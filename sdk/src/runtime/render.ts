import {
  COUNT,
  ORDINAL,
  PIPE,
  PLURAL,
  SELECT,
  TAG,
  type Body,
  type BodyWithLocales,
  type CompiledMessage,
  type Node,
} from '../../../core/wire/compiled-message.ts';
import { intlFormat, type Format } from './intl.ts';
import { own } from './records.ts';
import { report } from './report.ts';
import type { RenderOptions, RenderTag, Values } from './types.ts';

/** One call of `t`. A tuple, because every property name costs each page bytes. */
type Call = [key: string, values: Values, message: Partial<BodyWithLocales>, renderTag?: RenderTag];

/** Adds to `parts` and returns it. `count` is what `#` stands for. */
export type Render = (body: Body, parts: unknown[], call: Call, count?: number) => unknown[];

type TagFunction = (children: unknown[], attributes?: Values) => unknown;

/**
 * Gives the parts that `intl-messageformat` gives. Where that throws, this reports and goes on.
 * `chain` is the locale and its fallbacks, so that `Intl` never turns to the visitor's own.
 */
export function createRender(options: RenderOptions, chain: string[]): Render {
  const [locale] = chain as [string];
  const formats = new Map<unknown, Format>();

  /** Spares a call the search by options. `id` is the node's kind, unless it is a special case. */
  const cached = (id: unknown, create: () => Format): Format =>
    formats.get(id) ?? formats.set(id, create()).get(id)!;

  const localesOf = (call: Call): string[] => call[2].format?.concat(chain) ?? chain;

  function renderBody(body: Body, parts: unknown[], call: Call, count?: number): unknown[] {
    if (typeof body === 'string') return append(parts, body);

    for (const part of body) {
      if (typeof part === 'string') {
        append(parts, part);
      } else if (part === COUNT) {
        // `#` is a number in the default format.
        renderNode(['', 'number'], count, parts, call);
      } else {
        const [key, values] = call;
        const argument = part[0];
        try {
          if (!(argument in values)) throw Error();
          renderNode(part, values[argument], parts, call, count);
        } catch (cause) {
          report(options, {
            code: argument in values ? 'format-failed' : 'missing-value',
            locale,
            key,
            argument,
            cause,
          });
          renderBody(standIn(part), parts, call, count);
        }
      }
    }
    return parts;
  }

  function renderNode(
    node: Node,
    value: unknown,
    parts: unknown[],
    call: Call,
    count?: number,
  ): unknown[] {
    switch (node[1]) {
      case PLURAL:
      case ORDINAL: {
        count = Number(value) - (node[3] ?? 0);
        const category = cached(call[2].plural ? node : node[1], () =>
          intlFormat('PluralRules', [call[2].plural ?? locale, ...chain], {
            type: node[1] === ORDINAL ? 'ordinal' : undefined,
          }),
        )(count);
        return renderBody(
          node[2][`=${value}`] ?? node[2][category] ?? node[2].other,
          parts,
          call,
          count,
        );
      }

      case SELECT:
        return renderBody(own(node[2], value as string) ?? node[2].other, parts, call);

      case TAG: {
        const attributes: Values = {};
        for (const name in node[3]) attributes[name] = renderBody([node[3][name]!], [], call)[0];
        const children = renderBody(node[2], [], call, count);
        const result = call[3]
          ? call[3](value, children, attributes)
          : (value as TagFunction)(children, attributes);
        return [result].flat().reduce(append, parts);
      }

      case PIPE:
        for (const [name, ...args] of node[2]) {
          value = options.formatters![name]!(value, {
            args,
            locale,
            config: options.formatterConfig?.[locale]?.[name],
            locales: localesOf(call),
            timeZone: options.timeZone,
          });
        }
        break;

      case undefined:
        break;

      default:
        value = cached(node[2] ? node : node[1] + (call[2].format ?? ''), () =>
          intlFormat(node[1] === 'number' ? 'NumberFormat' : 'DateTimeFormat', localesOf(call), {
            timeZone: options.timeZone,
            ...node[2],
            ...options.formats?.[node[1]]?.[node[3]!],
          }),
        )(value);
    }
    // A number becomes text, unformatted; `null`, `undefined` and `false` become nothing.
    return append(
      parts,
      typeof value === 'number' || typeof value === 'bigint' ? `${value}` : value || '',
    );
  }

  return renderBody;
}

export const bodyOf = (message: CompiledMessage): Body =>
  (message as BodyWithLocales).body ?? message;

/** Keeps the sentence readable: a tag's text, a select's `other`, or else the value's name. */
const standIn = (node: Node): Body =>
  node[1] === TAG ? node[2] : node[1] === SELECT ? node[2].other : `{${node[0]}}`;

function append(parts: unknown[], part: unknown): unknown[] {
  if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
  else parts.push(part);
  return parts;
}
