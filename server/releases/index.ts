export { previewChannelRoutes } from './preview-channel/routes.ts';
export { releaseRoutes } from './routes.ts';
