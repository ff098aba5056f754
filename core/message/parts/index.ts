export {
  AS_TEXT,
  countChip,
  findChips,
  readSentence,
  writeSentence,
  type Chip,
  type Piece,
} from './chips.ts';
export { examplesOf, numberFor, withExactForm } from './forms.ts';
export {
  adoptMessage,
  openMessage,
  varyByNumber,
  viewMessage,
  withTypedChips,
  type PartsContext,
} from './open-message.ts';
export * from './parts.ts';
export { printParts, type PrintedParts } from './print-parts.ts';
