export {
  detectFormat,
  detectPlace,
  extensionOf,
  type FileOptions,
  type InputFile,
  sharedDialectOf,
  withDialect,
  withSharedDialect,
} from './detect.ts';
export { conventionalPath, hidesNamesakes, spellLike } from './file-names.ts';
export type { Entry, Format, FormatData, Loss, ReadEntry, Section } from './format.ts';
export {
  describeProblem,
  FileError,
  type FileProblem,
  type Place,
  quoted,
  tooManyValues,
} from './problems.ts';
export {
  type FileContents,
  type FileSection,
  fileTooLarge,
  type ProjectContext,
  readFile,
} from './read-file.ts';
export { formatNamed, formatNames, formats } from './table.ts';
export { writeChecked, type WrittenFile } from './write-checked.ts';
export { type OutputFile, writeFile } from './write-file.ts';
