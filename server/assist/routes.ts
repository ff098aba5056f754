import multipart from '@fastify/multipart';
import { multipartOptions } from '../exchange/index.ts';
import type { App } from '../platform/index.ts';
import { glossaryRoutes } from './glossary/routes.ts';
import { memoryRoutes } from './memory/routes.ts';
import { warningRoutes } from './warnings/routes.ts';

export async function assistRoutes(app: App): Promise<void> {
  await app.register(multipart, multipartOptions);
  memoryRoutes(app);
  glossaryRoutes(app);
  warningRoutes(app);
}
