export { connect, dataOf, type Service } from './connect.ts';
export {
  findKnownFiles,
  type ImportOptions,
  type ImportResult,
  pushFiles,
  readLayout,
  readSyncTexts,
  type RemoteLayout,
  type RemoteText,
  storeBases,
  type SyncTexts,
} from './exchange.ts';
export {
  everyItem,
  findProject,
  getProject,
  listLocales,
  type ProjectLocale,
  type ProjectSettings,
} from './project.ts';
export { ServiceError } from './service-error.ts';
