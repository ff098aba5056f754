// A reader builds elements and gives them to `printMessage`, which escapes literal text for ICU.
// A writer starts from `elementsOf`, then `hoistPlural` or `withoutBranches`.
export {
  argument,
  argumentName,
  elementsOf,
  type FlatElement,
  isOverlong,
  joinLiterals,
  literal,
  tagsAsText,
  textAsTags,
  tryParse,
  type ValueElement,
} from './elements.ts';
export { ignoreLoss, type Lose, loseInto } from './losses.ts';
export { formsByCategory, type PluralScheme, pluralScheme } from './plural-scheme.ts';
export {
  type Forms,
  type HoistedPlural,
  hoistPlural,
  pluralOf,
  withoutBranches,
} from './plurals.ts';
export { directivesIn, isInteger, looksLikePrintf } from './printf-syntax.ts';
export { fromPrintf, printfReader, printfWriter, toPrintf } from './printf.ts';
export {
  placeholderAt,
  placeholderFor,
  positionOf,
  withCounts,
  type Signature,
  signatureData,
  signatureOfEntry,
  signatureOfPrintf,
} from './signature.ts';
export {
  knownSignature,
  signatureToRead,
  signatureToWrite,
  sourceOrSelf,
} from './message-signature.ts';
