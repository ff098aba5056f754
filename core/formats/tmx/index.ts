export { readTmx } from './read.ts';
export { type TmxUnit, writeTmx } from './write.ts';
