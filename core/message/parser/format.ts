import { parse } from '@formatjs/icu-messageformat-parser';
import {
  SKELETON_TYPE,
  type DateTimeElement,
  type DateTimeSkeleton,
  type NumberElement,
  type NumberSkeleton,
} from '../ast.ts';
import type { Scanner } from './scanner.ts';

/** FormatJS takes quadratic time on a skeleton, and no real one comes near this length. */
const longestSkeleton = 256;

/** Apostrophes quote in a style, and the first `}` outside them ends it. */
const styleRun = /[^'}]*/y;

function readStyle(scanner: Scanner): string | null {
  scanner.skipSpace();
  const comma = scanner.position;
  if (!scanner.skip(',')) return null;
  scanner.skipSpace();

  const start = scanner.position;
  scanner.read(styleRun);
  while (scanner.skip("'")) {
    const opening = scanner.position - 1;
    if (scanner.readUntilQuote("'") === undefined) {
      throw scanner.fault('unclosed-format-quote', opening);
    }
    scanner.read(styleRun);
  }
  const style = scanner.text.slice(start, scanner.position).trimEnd();
  if (!style) throw scanner.fault('missing-format', comma);
  return style;
}

function numberSkeleton(skeleton: string): NumberSkeleton {
  const [element] = parse(`{value, number, ::${skeleton}}`) as [NumberElement];
  return element.style as NumberSkeleton;
}

/**
 * The Intl options of a date skeleton. `j` is the hour as `locale` writes it, and as in FormatJS
 * it is ignored without one.
 */
export function dateSkeletonOptions(pattern: string, locale?: string): Intl.DateTimeFormatOptions {
  const hourLocale =
    locale && /j/i.test(pattern)
      ? new Intl.Locale(Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? locale)
      : undefined;
  const [element] = parse(`{value, date, ::${pattern}}`, { locale: hourLocale });
  return ((element as DateTimeElement).style as DateTimeSkeleton).parsedOptions;
}

function readFormat<Skeleton>(
  scanner: Scanner,
  toSkeleton: (skeleton: string) => Skeleton,
): Skeleton | string | null {
  const start = scanner.position;
  const style = readStyle(scanner);
  if (!style?.startsWith('::') || scanner.peek() !== '}') return style;

  const refuse = () => scanner.fault('invalid-skeleton', scanner.text.indexOf('::', start), style);
  if (style.length > longestSkeleton) throw refuse();
  try {
    return toSkeleton(style.slice(2).trimStart());
  } catch {
    throw refuse();
  }
}

/** Reads what follows the word `number`, up to the closing brace. */
export function readNumberFormat(scanner: Scanner): NumberElement['style'] {
  return readFormat(scanner, numberSkeleton);
}

/** Reads what follows the word `date` or `time`, up to the closing brace. */
export function readDateFormat(scanner: Scanner): DateTimeElement['style'] {
  return readFormat<DateTimeSkeleton>(scanner, (pattern) => ({
    type: SKELETON_TYPE.dateTime,
    pattern,
    parsedOptions: dateSkeletonOptions(pattern, scanner.options.locale),
  }));
}
