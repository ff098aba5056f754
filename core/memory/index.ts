export { type Difference, differences } from './differences.ts';
export { adaptPair, closeness, type Pair, shapeOf, type Wanted } from './match.ts';
