export { canonicalLocale, isKnownLanguage, textDirection } from './codes.ts';
export { fallbackChain } from './fallback-chain.ts';
export {
  allPluralCategories,
  hasPluralRules,
  pluralCategories,
  pluralCategory,
  pluralExamples,
  type PluralExample,
  type PluralType,
} from './plurals.ts';
export { equivalentLocale, likelyLocale, shortLocale } from './equivalents.ts';
export { hasUnspacedScript, languageOf, splitWords, UNSPACED } from './scripts.ts';
