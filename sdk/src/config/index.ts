export { checkCatalog } from './check-catalog.ts';
export { DEFAULT_NAMESPACE, findFiles, type LocalFile } from './find-files.ts';
export { CONFIG_FILE, findConfig, loadConfig } from './load-config.ts';
export {
  type AbsentFile,
  entriesOf,
  inputsOf,
  type LoadedFile,
  type LocalCatalog,
  type LocalEntry,
  readCatalog,
} from './local-catalog.ts';
export { entryFor, formatOf, newFile } from './new-file.ts';
export type { Config, FilesEntry } from './schema.ts';
