import { createI18n } from 'localoom';

export const languages = { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' };

const asked = new URLSearchParams(location.search).get('locale');

export const i18n = createI18n({
  locale: asked ?? localStorage.getItem('locale') ?? navigator.language,
  formats: { number: { currency: { currency: 'EUR', maximumFractionDigits: 0 } } },
});
