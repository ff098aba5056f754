export { BUNDLES, type CdnFile, cdnPath, compress, compressFile } from './cdn-file.ts';
export { filesChanged } from './origin.ts';
export { type CdnParams, cdnRoutes } from './routes.ts';
export { CORS_HEADERS, sendFile, toServedFile } from './served-file.ts';
export { removeFiles, writeFiles } from './store.ts';
