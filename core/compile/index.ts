export type { CompiledMessage } from '../wire/compiled-message.ts';
export { compileMessage } from './compile-message.ts';
export { NAMED_FORMATS } from './named-formats.ts';
export { neededArguments } from './needed-arguments.ts';
