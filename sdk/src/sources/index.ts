export { createFinder, type Finder, type FinderOptions, type FoundKeys } from './finder.ts';
export { localoomLibrary } from './localoom-library.ts';
export type { Resolve } from './module-graph.ts';
export { isSourceFile } from './parse-source.ts';
export type { KeyUse } from './key-use.ts';
export type { Library, Reading, Site, Value } from './value.ts';
