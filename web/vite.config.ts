import react from '@vitejs/plugin-react';
import localoom from 'localoom/vite';
import { defineConfig } from 'vite';
import { englishFromCode } from './i18n/english.ts';

const server = `http://127.0.0.1:${process.env.PORT ?? 4000}`;

export default defineConfig({
  root: import.meta.dirname,
  plugins: [englishFromCode(), localoom(), react()],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // React changes less often than the dashboard, so it stays cached across upgrades.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'react', test: /node_modules[\\/]react(-dom|-router)?[\\/]/ }],
        },
      },
    },
  },
  // Not all of /api: that is also the address of the modules in web/api.
  server: { proxy: { '/api/v1': { target: server }, '/docs': { target: server } } },
});
