import { hasLocaleLimits, type Role } from '../api/membership.ts';
import { t } from '../i18n/index.ts';
import { localeName } from '../ui/format.ts';

export interface Grant {
  role: Role;
  locales: string[];
}

export function roles(): Record<Role, { name: string; description: string }> {
  return {
    viewer: {
      name: t('Viewer'),
      description: t('Reads and exports everything, and changes nothing.'),
    },
    translator: { name: t('Translator'), description: t('Translates in their locales.') },
    reviewer: { name: t('Reviewer'), description: t('Translates and reviews in their locales.') },
    developer: {
      name: t('Developer'),
      description: t('Changes keys, locales and every text; imports and publishes.'),
    },
    owner: { name: t('Owner'), description: t('Also manages members, webhooks and settings.') },
  };
}

export function roleName(role: Role): string {
  return roles()[role].name;
}

/** Where someone may change texts. */
export function describeLocales({ role, locales }: Grant): string {
  if (role === 'viewer') return t('None');
  if (!hasLocaleLimits(role)) return t('All');
  return locales.length === 0 ? t('All but the source') : locales.map(localeName).join(', ');
}
