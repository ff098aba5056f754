import { detectLocale, fromCookie, fromNavigator, saveLocale } from 'localoom/routing';

/** Each by its own name. All but English have a file in this folder. */
export const languages: Record<string, string> = { en: 'English', de: 'Deutsch' };

// Not the usual `locale`: on localhost, the user's own app shares our cookies.
const COOKIE = 'localoom_language';

export function preferredLanguage(): string {
  return detectLocale([fromCookie(COOKIE), fromNavigator()], {
    available: Object.keys(languages),
    fallback: 'en',
  });
}

/** Reloads, since tables of labels and the formatters are made once. */
export function switchLanguage(language: string): void {
  saveLocale(language, COOKIE);
  location.reload();
}
