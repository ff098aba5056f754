import { canonicalLocale } from '../../../core/locale/index.ts';
import { ApiError, type Tx } from '../../platform/index.ts';
import { hasLocaleLimits } from '../permissions.ts';
import type { Grant } from './schemas.ts';

/** The grant with canonical locales, all of which the project has. */
export async function checkGrant(
  db: Tx,
  projectId: number,
  { role, locales }: Grant,
): Promise<Grant> {
  if (locales.length > 0 && !hasLocaleLimits(role)) {
    const detail = `Only a translator or a reviewer can be limited to locales, not the role ${role}.`;
    throw new ApiError(422, 'role-has-no-locales', detail);
  }
  const codes = [...new Set(locales.map((code) => canonicalLocale(code) ?? code))].sort();
  const known = await db.locale.findMany({ where: { projectId, code: { in: codes } } });
  const unknown = codes.filter((code) => !known.some((locale) => locale.code === code));
  if (unknown.length > 0) {
    throw new ApiError(422, 'locale-not-found', `The project has no locale ${unknown.join(', ')}.`);
  }
  return { role, locales: codes };
}
