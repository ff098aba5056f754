export {
  detectFormat,
  detectPlace,
  extensionOf,
  type FileOptions,
  type InputFile,
  sharedDialectOf,
  withAppDialect,
  withDialect,
  withSharedDialect,
} from './detect.ts';
export { linksToOtherFiles } from './dialect/nesting.ts';
export { conventionalPath, hidesNamesakes, spellLike } from './file-names.ts';
export type { Entry, Format, FormatData, LinkedFile, Loss, ReadEntry, Section } from './format.ts';
export { type GlossaryRow, readGlossary, writeGlossary } from './glossary/csv.ts';
export { placeFindings } from './place-findings.ts';
export {
  describeProblem,
  FileError,
  type FileProblem,
  inFile,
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
export { readTmx, type TmxUnit, writeTmx } from './tmx/index.ts';
export { writeChecked } from './write-checked.ts';
export { type OutputFile, writeFile } from './write-file.ts';
