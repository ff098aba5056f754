import { defineConfig } from 'vitest/config';

const ignored = ['**/node_modules/**', '**/dist/**', '**/fixtures/**', '**/.svelte-kit/**'];
const needPostgres = ['{server,e2e}/**/*.test.{ts,tsx}', '**/*.service.test.{ts,tsx}'];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'pure',
          include: ['**/*.test.{ts,tsx}'],
          exclude: [...ignored, ...needPostgres],
        },
      },
      {
        extends: true,
        test: {
          name: 'service',
          include: needPostgres,
          exclude: ignored,
          globalSetup: 'server/testing/global-setup.ts',
          setupFiles: 'server/testing/file-setup.ts',
        },
      },
    ],
  },
});
