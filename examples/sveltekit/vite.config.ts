import { sveltekit } from '@sveltejs/kit/vite';
import localoom from 'localoom/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [localoom(), sveltekit()],
  // Inside the repository, a newer `cookie` than SvelteKit's own would be found at run time.
  ssr: { noExternal: ['cookie'] },
});
