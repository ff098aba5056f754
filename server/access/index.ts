export type { Actor } from './actor.ts';
export { guardRoutes, hasPermission, requirePermission } from './guard.ts';
export { addOwner, readableProjects } from './membership.ts';
export type { Permission, ProjectPermission } from './permissions.ts';
