export { connect, dataOf, type Service } from './connect.ts';
export { exportTexts, importFiles, type ImportResult } from './exchange.ts';
export {
  findProject,
  getProject,
  listLocales,
  listNamespaces,
  type ProjectLocale,
  type ProjectSettings,
} from './project.ts';
export { ServiceError } from './service-error.ts';
