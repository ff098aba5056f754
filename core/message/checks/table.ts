import { quotedArgument, swallowedArgument, swallowedTag } from './apostrophes.ts';
import {
  omittedArgument,
  omittedTag,
  unknownArgument,
  unknownTag,
  wrongArgumentKind,
} from './arguments.ts';
import { unsafeAttribute } from './attributes.ts';
import type { Check } from './check.ts';
import { missingCurrency, translatedFormat, unknownFormat, unusableSkeleton } from './formats.ts';
import { unknownFormatter, unknownFormatterOption } from './pipes.ts';
import {
  hiddenCount,
  literalPound,
  missingPluralCategory,
  unknownPluralCategory,
  unusedPluralCategory,
} from './plurals.ts';
import { omittedSelectCase, selectOnNumber, translatedSelectCase } from './selects.ts';
import { overMaxLength, strayBrace } from './text.ts';

/** Every check of a message that parses. No error may apply to plain text: bulk paths skip it. */
export const checks: Check[] = [
  swallowedArgument,
  swallowedTag,
  unknownArgument,
  unknownTag,
  wrongArgumentKind,
  unknownPluralCategory,
  translatedSelectCase,
  selectOnNumber,
  unusableSkeleton,
  missingCurrency,
  translatedFormat,
  unknownFormatter,
  unknownFormatterOption,
  unsafeAttribute,

  omittedArgument,
  omittedTag,
  omittedSelectCase,
  missingPluralCategory,
  unusedPluralCategory,
  hiddenCount,
  literalPound,
  quotedArgument,
  unknownFormat,
  strayBrace,
  overMaxLength,
];
