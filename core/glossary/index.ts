export { findTerms, type Occurrence } from './find-terms.ts';
export { expectedForms, glossaryLimits, type Term } from './term.ts';
export { usesTerm } from './uses-term.ts';
