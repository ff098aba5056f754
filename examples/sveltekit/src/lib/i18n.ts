import { availableLocales, registerAll } from '$locales';
import { init } from 'localoom/svelte';
import { createKitRouting } from 'localoom/sveltekit';

registerAll();
// A fixed zone, so that server and browser show the same day.
init({ fallbackLocale: 'en', timeZone: 'Atlantic/Reykjavik' });

export const routing = createKitRouting({
  locales: availableLocales,
  defaultLocale: 'en',
  // Keys in the namespace `routes`.
  paths: ['/team', '/team/{member}', '/prices'],
});
