import {
  SKELETON_TYPE,
  TYPE,
  type DateTimeElement,
  type DateTimeSkeleton,
  type NumberElement,
} from '../message/ast.ts';
import { dateSkeletonOptions } from '../message/index.ts';
import type { FormatNode, FormatOptions } from '../wire/compiled-message.ts';
import { NAMED_FORMATS } from './named-formats.ts';

const KINDS = { [TYPE.number]: 'number', [TYPE.date]: 'date', [TYPE.time]: 'time' } as const;

const LOCALE_WITH_24_HOURS = 'de';

/** `{n, number, percent}`, `{d, date, ::yMMM}` and their like. */
export function compileFormat(element: NumberElement | DateTimeElement): FormatNode {
  const { value: name, style } = element;
  const kind = KINDS[element.type];

  if (typeof style === 'string') {
    const builtIn = Object.hasOwn(NAMED_FORMATS[kind], style) && NAMED_FORMATS[kind][style];
    return [name, kind, builtIn || {}, style];
  }
  if (style?.type === SKELETON_TYPE.dateTime) return [name, kind, dateOptions(style)];
  if (style) return [name, kind, style.parsedOptions as FormatOptions];
  return kind === 'time' ? [name, kind, NAMED_FORMATS.time.medium, 'medium'] : [name, kind];
}

/** `j` asks for the reader's clock, so `Intl` chooses it: the text may be shown in any locale. */
function dateOptions({ pattern, parsedOptions }: DateTimeSkeleton): FormatOptions {
  if (!/j/i.test(pattern)) return parsedOptions;

  const options = { ...dateSkeletonOptions(pattern, LOCALE_WITH_24_HOURS) };
  if (pattern.includes('j')) delete options.hourCycle;
  return options;
}
