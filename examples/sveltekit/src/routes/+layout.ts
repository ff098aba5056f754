import { routing } from '$lib/i18n';
import { locale } from 'localoom/svelte';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ url }) => {
  const address = routing.resolve(url.pathname);
  if (address.locale) await locale.set(address.locale);
  return { path: address.path, locale: address.locale ?? routing.defaultLocale };
};
