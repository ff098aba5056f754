export {
  type Base,
  baseId,
  type BaseText,
  baseTextBytes,
  detailsPrint,
  fileFingerprint,
  isPruned,
  namePrint,
  packBase,
  prunedText,
  textPrint,
  unpackBase,
} from './base.ts';
export {
  agreedOn,
  entriesIn,
  mergedBase,
  newerSide,
  type ServiceText,
  type Side,
  type Verdict,
} from './merge.ts';
