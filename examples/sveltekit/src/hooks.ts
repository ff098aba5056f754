import { routing } from '$lib/i18n';

export const reroute = routing.reroute;
