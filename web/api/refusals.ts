import { t } from '../i18n/index.ts';

/** The server speaks English. These are its refusals that anyone may meet, in the page's language. */
export function translatedRefusal(code: unknown): string | undefined {
  const refusals = new Map<unknown, string>([
    ['wrong-credentials', t('The email address or the password is wrong.')],
    ['wrong-password', t('The current password is wrong.')],
    ['account-disabled', t('This account is disabled. Ask an admin.')],
    ['last-owner', t('A project needs an owner. Make someone else one first.')],
    ['last-admin', t('This is the only admin. Make someone else one first.')],
  ]);
  return refusals.get(code);
}
