import multipart from '@fastify/multipart';
import type { App } from '../platform/index.ts';
import { exportRoutes } from './export/routes.ts';
import { historyRoutes } from './history/routes.ts';
import { importRoutes } from './import/routes.ts';
import { syncRoutes } from './sync/routes.ts';
import { multipartOptions } from './upload/upload.ts';

export async function exchangeRoutes(app: App): Promise<void> {
  await app.register(multipart, multipartOptions);
  importRoutes(app);
  historyRoutes(app);
  exportRoutes(app);
  syncRoutes(app);
}
