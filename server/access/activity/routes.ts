import { type App, pageOf } from '../../platform/index.ts';
import { hasPermission } from '../guard.ts';
import { ProjectParams } from '../schemas.ts';
import { Activity, ActivityQuery, listActivity } from './list.ts';

const tags = ['Activity'];

export async function activityRoutes(app: App): Promise<void> {
  app.get(
    '/projects/:slug/activity',
    {
      config: { permission: 'read' },
      schema: {
        summary: 'List what was done in a project, newest first',
        description: 'Changes that need the permission `manage` are shown only with it.',
        operationId: 'listProjectActivity',
        tags,
        params: ProjectParams,
        querystring: ActivityQuery,
        response: { 200: pageOf(Activity) },
      },
    },
    (request) => {
      const visible = hasPermission(request, 'manage') ? {} : { restricted: false };
      return listActivity(app.db, { projectId: request.project.id, ...visible }, request.query);
    },
  );

  app.get(
    '/activity',
    {
      config: { permission: 'admin' },
      schema: {
        summary: 'List what was done in the whole installation, newest first',
        operationId: 'listActivity',
        tags,
        querystring: ActivityQuery,
        response: { 200: pageOf(Activity) },
      },
    },
    ({ query }) => listActivity(app.db, {}, query),
  );
}
