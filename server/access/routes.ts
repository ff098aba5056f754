import type { App } from '../platform/index.ts';
import { sessionRoutes } from './session-routes.ts';
import { tokenRoutes } from './token-routes.ts';

export async function accessRoutes(app: App): Promise<void> {
  await app.register(sessionRoutes);
  await app.register(tokenRoutes);
}
