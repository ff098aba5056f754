export { bucketBacklog, mirrorLater, waitForBucket } from './bucket/mirror.ts';
export { BUNDLES, type CdnFile, cdnPath, compress, compressFile, encodePath } from './cdn-file.ts';
export { filesChanged } from './origin.ts';
export { allowPreflight, type CdnParams, cdnRoutes } from './routes.ts';
export { CORS_HEADERS, sendFile, type ServedFile, toServedFile } from './served-file.ts';
export { removeFiles, writeFiles } from './store.ts';
