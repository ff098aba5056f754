import type { Role } from '../platform/index.ts';

export const PROJECT_PERMISSIONS = [
  'read',
  'translate',
  'review',
  'publish',
  'develop',
  'manage',
] as const;

/** What a token may be limited to. */
export const SCOPES = [...PROJECT_PERMISSIONS, 'admin'] as const;

export type ProjectPermission = (typeof PROJECT_PERMISSIONS)[number];
export type Scope = (typeof SCOPES)[number];
export type Permission = Scope | 'public' | 'signed-in';

export const ROLES = ['owner', 'developer', 'reviewer', 'translator', 'viewer'] as const;

export const ROLE_PERMISSIONS: Record<Role, readonly ProjectPermission[]> = {
  viewer: ['read'],
  translator: ['read', 'translate'],
  reviewer: ['read', 'translate', 'review'],
  developer: ['read', 'translate', 'review', 'publish', 'develop'],
  owner: PROJECT_PERMISSIONS,
};

/** The scopes that come with another, because it is of no use without them. */
const IMPLIED_SCOPES: Record<Scope, readonly Scope[]> = {
  read: [],
  translate: ['read'],
  review: ['read', 'translate'],
  publish: ['read'],
  develop: ['read', 'translate'],
  manage: ['read'],
  admin: SCOPES,
};

export function withImpliedScopes(scopes: string[]): Scope[] {
  const given = SCOPES.filter((scope) => scopes.includes(scope));
  return [...new Set(given.flatMap((scope) => [scope, ...IMPLIED_SCOPES[scope]]))];
}

export function hasLocaleLimits(role: Role): boolean {
  return role === 'translator' || role === 'reviewer';
}

export function isProjectPermission(permission: Permission): permission is ProjectPermission {
  return PROJECT_PERMISSIONS.some((candidate) => candidate === permission);
}
