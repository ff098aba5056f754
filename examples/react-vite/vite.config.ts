import react from '@vitejs/plugin-react';
import localoom from 'localoom/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [localoom(), react()],
  // A linked `localoom` must use the app's React.
  resolve: { dedupe: ['react'] },
});
