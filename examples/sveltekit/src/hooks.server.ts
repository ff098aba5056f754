import { env } from '$env/dynamic/private';
import { routing } from '$lib/i18n';
import { createHandle } from 'localoom/sveltekit/server';

export const handle = createHandle({
  routing,
  interval: Number(env.RELEASE_INTERVAL_MS ?? 60_000),
});
