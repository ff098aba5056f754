import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../server/testing/index.ts';
import { findChromium } from './chromium.ts';

test('the setting wins over PATH, and must name an executable', async () => {
  const PATH = await temporaryFolder();
  await writeFile(join(PATH, 'chromium'), '', { mode: 0o755 });

  expect(findChromium({ PATH }, [])).toBe(join(PATH, 'chromium'));
  expect(findChromium({ PATH, CHROMIUM_PATH: process.execPath }, [])).toBe(process.execPath);
  expect(() => findChromium({ PATH, CHROMIUM_PATH: PATH }, [])).toThrow('not an executable');
});

test('a missing browser is a failure only in CI', () => {
  expect(findChromium({}, [])).toBeUndefined();
  expect(() => findChromium({ CI: 'true' }, [])).toThrow('CHROMIUM_PATH');
});
