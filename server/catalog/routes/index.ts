import type { App } from '../../platform/index.ts';
import { bulkRoutes } from './bulk.ts';
import { contextRoutes } from './context.ts';
import { keyRoutes } from './keys.ts';
import { localeRoutes } from './locales.ts';
import { namespaceRoutes } from './namespaces.ts';
import { projectRoutes } from './projects.ts';
import { screenshotRoutes } from './screenshots.ts';
import { translationRoutes } from './translations.ts';
import { wordRoutes } from './words.ts';

export async function catalogRoutes(app: App): Promise<void> {
  projectRoutes(app);
  localeRoutes(app);
  wordRoutes(app);
  namespaceRoutes(app);
  keyRoutes(app);
  translationRoutes(app);
  bulkRoutes(app);
  contextRoutes(app);
  await app.register(screenshotRoutes);
}
