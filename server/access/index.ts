export type { Actor } from './actor.ts';
export { logActivity } from './activity/log.ts';
export { guardRoutes, hasPermission, requirePermission } from './guard.ts';
export { addOwner, readableProjects } from './membership.ts';
export type { Permission } from './permissions.ts';
export { accessRoutes } from './routes.ts';
export { createSetupLink } from './setup.ts';
export { recoverAdmin } from './users/recover.ts';
