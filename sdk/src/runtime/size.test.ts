import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

// All that a page imports from the package, with the plugin and without it.
test.each(['./chunk-loader.ts', './index.ts'])(
  '%s and the React bindings are at most 3,000 bytes, minified and gzipped',
  async (entry) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export * from '${entry}'; export * from '../react/index.ts';`,
        resolveDir: import.meta.dirname,
      },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['react'],
      define: { 'process.env.NODE_ENV': '"production"' },
      write: false,
    });

    expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(3000);
  },
);
