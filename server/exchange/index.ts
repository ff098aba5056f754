export { importFiles, type ImportInput } from './import-files.ts';
export { exchangeRoutes } from './routes.ts';
