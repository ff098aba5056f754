import { SKELETON_TYPE, TYPE } from '../ast.ts';
import type { DateTimeElement, NumberElement } from '../ast.ts';
import { listWords, shorten, write, type Finding } from '../problem.ts';
import type { Check, ParsedText, Subject } from './check.ts';
import { likelyMeant } from './spelling.ts';

type Formatted = NumberElement | DateTimeElement;

const dateFormats = ['short', 'medium', 'long', 'full'];
const numberFormats = 'integer percent currency scientific engineering compactLong compactShort';

const namedFormats = {
  [TYPE.number]: numberFormats.split(' '),
  [TYPE.date]: dateFormats,
  [TYPE.time]: dateFormats,
};

function formattedIn({ elements }: ParsedText): Formatted[] {
  return elements.filter((element) => 'style' in element) as Formatted[];
}

function styleSpan(text: string, { at }: Formatted): Finding['at'] {
  if (!at) return undefined;
  const beforeStyle = /^[^,]*,[^,]*,\s*/.exec(text.slice(at.start, at.end))![0];
  return { start: at.start + beforeStyle.length, end: text.slice(0, at.end - 1).trimEnd().length };
}

/** Making a NumberFormat is slow, and a project uses the same few skeletons throughout. */
const acceptedOptions = new Set<string>();

function intlAccepts(options: object): boolean {
  const key = JSON.stringify(options);
  if (acceptedOptions.has(key)) return true;
  try {
    new Intl.NumberFormat('en', options);
  } catch {
    return false;
  }
  if (acceptedOptions.size < 1000) acceptedOptions.add(key);
  return true;
}

/** `::currency` without a code, or `::unit/parsec`, parses and then makes Intl throw. */
export const unusableSkeleton: Check = {
  code: 'unusable-skeleton',
  severity: 'error',
  *find(subject) {
    for (const element of formattedIn(subject)) {
      const { style } = element;
      if (typeof style !== 'object' || style?.type !== SKELETON_TYPE.number) continue;
      if (intlAccepts(style.parsedOptions)) continue;
      yield {
        at: styleSpan(subject.text, element),
        message:
          'The app cannot format a number this way. Check the currency code (::currency/EUR), the unit (::unit/kilometer) and the number of digits.',
      };
    }
  },
};

interface DoubtfulFormat {
  element: Formatted;
  style: string;
  /** The built-in format that the source text gives the same argument. */
  sourceStyle?: string;
}

/** Named formats that work only if the app defines them, which the source text does not show. */
function* doubtfulFormats(subject: Subject): Iterable<DoubtfulFormat> {
  let inSource: Formatted[] | undefined;
  for (const element of formattedIn(subject)) {
    const { type, value, style } = element;
    if (typeof style !== 'string') continue;
    if (style !== 'currency' && namedFormats[type].includes(style)) continue;

    const source = subject.source();
    inSource ??= source ? formattedIn(source) : [];
    if (inSource.some((other) => other.type === type && other.style === style)) continue;
    const twin = inSource.find((other) => other.type === type && other.value === value);
    yield { element, style, sourceStyle: namedFormats[type].find((name) => name === twin?.style) };
  }
}

const lacksCurrency = ({ element, style }: DoubtfulFormat): boolean =>
  element.type === TYPE.number && style === 'currency';

/** Without a currency from the app, `{price, number, currency}` throws in intl-messageformat. */
export const missingCurrency: Check = {
  code: 'missing-currency',
  severity: 'error',
  *find(subject) {
    for (const format of doubtfulFormats(subject)) {
      if (!lacksCurrency(format) || !subject.source()) continue;
      yield {
        at: styleSpan(subject.text, format.element),
        message: 'Nothing says which currency this is. Name it, as in ::currency/EUR.',
      };
    }
  },
};

/** `{share, number, prozent}` shows 0.5 where the source text shows 50%. */
export const translatedFormat: Check = {
  code: 'translated-format',
  severity: 'error',
  *find(subject) {
    for (const format of doubtfulFormats(subject)) {
      if (!format.sourceStyle || lacksCurrency(format)) continue;
      yield {
        at: styleSpan(subject.text, format.element),
        message: `The app has no format “${shorten(format.style)}”. The names of formats stay in English; the source text has ${format.sourceStyle}.`,
        fix: write(format.sourceStyle),
      };
    }
  },
};

export const unknownFormat: Check = {
  code: 'unknown-format',
  severity: 'warning',
  *find(subject) {
    for (const format of doubtfulFormats(subject)) {
      const { element, style } = format;
      const at = styleSpan(subject.text, element);
      if (lacksCurrency(format)) {
        if (subject.source()) continue;
        yield {
          at,
          message:
            'The app must say which currency this is. To name it here, write it as in ::currency/EUR.',
        };
      } else if (!format.sourceStyle) {
        const meant = likelyMeant(style, namedFormats[element.type]);
        yield {
          at,
          message: `The format “${shorten(style)}” has no effect unless the app defines it. Built in: ${listWords(namedFormats[element.type])}.`,
          fix: meant ? write(meant) : undefined,
        };
      }
    }
  },
};
