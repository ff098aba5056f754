import { t } from '../i18n/index.ts';
import type { Token } from './queries.ts';

export type Scope = Token['scopes'][number];

export function scopeDescriptions(): Record<Scope, string> {
  return {
    read: t('Read texts, export and pull.'),
    translate: t('Save translations.'),
    review: t('Mark translations as reviewed.'),
    develop: t('Push, change keys and locales, and register builds.'),
    publish: t('Publish and roll back.'),
    manage: t('Change members, webhooks and settings.'),
    admin: t('Everything, and create projects and manage users.'),
  };
}
