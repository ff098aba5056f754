import { quotedArgument, swallowedArgument, swallowedTag } from './apostrophes.ts';
import {
  omittedArgument,
  omittedTag,
  unknownArgument,
  unknownTag,
  wrongArgumentKind,
} from './arguments.ts';
import { unsafeAttribute } from './attributes.ts';
import type { Check, MessageSettings } from './check.ts';
import { inconsistentTranslation, missingTerm, sameAsSource } from './consistency.ts';
import { changedNumber, changedUrl } from './facts.ts';
import { missingCurrency, translatedFormat, unknownFormat, unusableSkeleton } from './formats.ts';
import { unknownFormatter, unknownFormatterOption } from './pipes.ts';
import {
  hiddenCount,
  literalPound,
  missingPluralCategory,
  unknownPluralCategory,
  unusedPluralCategory,
} from './plurals.ts';
import { endPunctuation } from './punctuation.ts';
import { omittedSelectCase, selectOnNumber, translatedSelectCase } from './selects.ts';
import { doubleSpace, outerSpace, punctuationSpace } from './spaces.ts';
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
  outerSpace,
  doubleSpace,
  punctuationSpace,
  endPunctuation,
  changedNumber,
  changedUrl,
  sameAsSource,
  inconsistentTranslation,
  missingTerm,
];

export function isSwitchedOn({ code, offByDefault }: Check, settings: MessageSettings): boolean {
  return settings.checks?.[code] ?? !offByDefault;
}
