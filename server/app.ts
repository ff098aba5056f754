import cookie from '@fastify/cookie';
import { accessRoutes, guardRoutes, logActivity } from './access/index.ts';
import { assistRoutes, machineRoutes } from './assist/index.ts';
import { catalogRoutes } from './catalog/index.ts';
import { cdnRoutes } from './delivery/index.ts';
import { exchangeRoutes } from './exchange/index.ts';
import {
  addSecurityHeaders,
  API_PREFIX,
  type App,
  collectOpenApi,
  type Config,
  createServer,
  type Db,
  healthRoutes,
  metricsRoutes,
  observeRequests,
  referenceRoutes,
  serveDashboard,
} from './platform/index.ts';
import { previewChannelRoutes, releaseRoutes } from './releases/index.ts';
import { reportRoutes, sightingRoutes } from './reports/index.ts';
import { webhookRoutes } from './webhooks/index.ts';

const apiRoutes: ((app: App) => Promise<void>)[] = [
  catalogRoutes,
  accessRoutes,
  machineRoutes,
  exchangeRoutes,
  reportRoutes,
  releaseRoutes,
  webhookRoutes,
  assistRoutes,
];

/** Everything but the CDN, which stays clear of these hooks and headers. */
async function siteRoutes(app: App): Promise<void> {
  observeRequests(app);
  await addSecurityHeaders(app);
  await app.register(cookie);
  for (const routes of apiRoutes) await app.register(routes, { prefix: API_PREFIX });
  await app.register(healthRoutes);
  await app.register(metricsRoutes);
  await app.register(referenceRoutes);
  await app.register(serveDashboard);
}

/** The whole service, not yet listening. Building it sends no query. */
export async function buildApp(config: Config, db: Db): Promise<App> {
  const app = createServer(config, db);
  await collectOpenApi(app);
  guardRoutes(app);
  logActivity(app);
  await app.register(cdnRoutes);
  await app.register(previewChannelRoutes);
  await app.register(sightingRoutes);
  await app.register(siteRoutes);
  return app;
}
