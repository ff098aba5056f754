import { createI18n } from 'localoom';
import { preferredLanguage } from './languages.ts';

export { T } from 'localoom/react';

export const i18n = createI18n({
  locale: preferredLanguage(),
  // Tests import screens without the plugin, and so without messages.
  onError: (error) => globalThis.document && console.warn('Dashboard text:', JSON.stringify(error)),
});

/** The dashboard's own text. The English sentence, in ICU, is its key, and must be a literal. */
export const t = i18n.t;
