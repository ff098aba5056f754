import { guides } from '$lib/guides';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ params }) => ({
  guide: guides.find(({ id }) => id === params.member) ?? error(404),
});
