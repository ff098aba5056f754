import { defineConfig } from 'tsdown';

// What comes from core/ is bundled; the package's dependencies stay imports.
export default defineConfig([
  {
    entry: {
      index: 'src/runtime/index.ts',
      page: 'src/runtime/chunk-loader.ts',
      development: 'src/plugin/page/development.ts',
      'in-place': 'src/plugin/page/in-place/index.ts',
      'missing-keys': 'src/runtime/missing-keys.ts',
      live: 'src/runtime/live.ts',
      hydration: 'src/runtime/hydration.ts',
      react: 'src/react/index.ts',
      html: 'src/html/index.ts',
      formatters: 'src/formatters/index.ts',
      compiler: 'src/compiler/index.ts',
      routing: 'src/routing/index.ts',
      svelte: 'src/svelte/index.ts',
      'text-compiler': 'src/svelte/text-compiler.ts',
      'no-text-compiler': 'src/svelte/no-text-compiler.ts',
      sveltekit: 'src/sveltekit/index.ts',
      'sveltekit-server': 'src/sveltekit/server.ts',
    },
    // The plugin answers some of the package's imports of itself.
    deps: { neverBundle: [/^localoom(?:\/|$)/, /^node:/] },
    // Neutral leaves `process.env.NODE_ENV` for the app's bundler to decide.
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    tsconfig: '../tsconfig.json',
  },
  {
    entry: {
      vite: 'src/plugin/vite.ts',
      rollup: 'src/plugin/rollup.ts',
      webpack: 'src/plugin/webpack.ts',
      'webpack-loader': 'src/plugin/webpack/loader.ts',
    },
    platform: 'node',
    fixedExtension: false,
    deps: { neverBundle: ['vite', 'rollup', 'webpack'] },
    dts: true,
    tsconfig: '../tsconfig.json',
  },
  {
    entry: { cli: 'src/cli/main.ts' },
    platform: 'node',
    fixedExtension: false,
    dts: false,
    tsconfig: '../tsconfig.json',
  },
]);
