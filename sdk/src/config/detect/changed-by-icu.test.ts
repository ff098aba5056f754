import { expect, test } from 'vitest';
import { appFolder } from '../../cli/testing/app-folder.ts';

test('init lists the texts that svelte-i18n shows unparsed, and ICU changes', async () => {
  const texts = { same: "It's <b>", values: "It''s {name}", quoted: "It''s", code: 'a { b' };
  const app = appFolder({
    'package.json': JSON.stringify({ dependencies: { 'svelte-i18n': '4' } }),
    'locales/en.json': JSON.stringify(texts),
  });

  const { config, problems } = JSON.parse((await app.run('init --json')).stdout);

  expect(config.markup).toBe('text');
  expect(problems).toMatchObject([
    { code: 'changed-by-icu', key: 'quoted', message: expect.stringContaining(`as "It's"`) },
    { code: 'changed-by-icu', key: 'code', message: expect.stringContaining('no valid ICU') },
  ]);
});
