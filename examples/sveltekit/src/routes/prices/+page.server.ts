import { setTimeout } from 'node:timers/promises';
import { _ } from 'localoom/svelte';
import { get } from 'svelte/store';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ url }) => {
  // Reading the address makes this run again after a change of locale.
  void url.pathname;
  // Stands for a query. Other requests run meanwhile, and the stores keep this one's locale.
  const price = await setTimeout(20, 18_900);
  return { price, note: get(_)('prices.note') };
};
