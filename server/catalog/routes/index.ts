import type { App } from '../../platform/index.ts';
import { keyRoutes } from './keys.ts';
import { localeRoutes } from './locales.ts';
import { namespaceRoutes } from './namespaces.ts';
import { projectRoutes } from './projects.ts';
import { translationRoutes } from './translations.ts';
import { wordRoutes } from './words.ts';

export async function catalogRoutes(app: App): Promise<void> {
  projectRoutes(app);
  localeRoutes(app);
  wordRoutes(app);
  namespaceRoutes(app);
  keyRoutes(app);
  translationRoutes(app);
}
