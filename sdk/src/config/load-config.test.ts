import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appFolder } from '../cli/testing/app-folder.ts';
import { loadConfig } from './load-config.ts';

const fields = { sourceLocale: 'en', files: [{ path: 'locales/{locale}.json' }] };

function load(content, env = {}) {
  return loadConfig({ cwd: appFolder({ 'localoom.config.json': content }).root, env });
}

test('the nearest config above the working folder is found', async () => {
  const { root } = appFolder({ 'localoom.config.json': fields, 'src/pages/a.ts': '' });
  expect(await loadConfig({ cwd: join(root, 'src/pages') })).toMatchObject({ ...fields, root });
});

test('a named config makes its own folder the root', async () => {
  const { root } = appFolder({ 'web/i18n.json': fields });
  const config = await loadConfig({ cwd: root, path: 'web/i18n.json' });
  expect(config.root).toBe(join(root, 'web'));
  await expect(loadConfig({ cwd: root, path: 'no.json' })).rejects.toThrow('no.json: There is no');
});

test.each([
  ['a byte order mark', `\uFEFF${JSON.stringify(fields)}`],
  ['UTF-16', Buffer.from(`\uFEFF${JSON.stringify(fields)}`, 'utf16le')],
  ['comments', '// Shop\r\n{"sourceLocale":"en",/**/"files":[{"path":"locales/{locale}.json"},],}'],
  ['backslashes', { ...fields, files: [{ path: 'locales\\{locale}.json' }] }],
])('a config with %s reads like a plain one', async (_, content) => {
  expect(await load(content)).toMatchObject(fields);
});

test('the environment gives the token and overrides the address, unless it is empty', async () => {
  const content = { ...fields, url: 'http://localhost:4000/' };
  const env = { LOCALOOM_URL: 'https://example.org/texts/api/v1/', LOCALOOM_TOKEN: 'secret\n' };
  expect(await load(content, env)).toMatchObject({
    url: 'https://example.org/texts',
    token: 'secret',
  });
  expect((await load(content, { LOCALOOM_URL: '' })).url).toBe('http://localhost:4000');
  await expect(load(content, { LOCALOOM_URL: 'localhost:4000' })).rejects.toThrow(
    'LOCALOOM_URL must be an address that starts with http://',
  );
});

test('locales become canonical tags', async () => {
  const config = await load({ sourceLocale: 'en_US', fallbacks: { pt_PT: ['pt_BR'] } });
  expect(config).toMatchObject({ sourceLocale: 'en-US', fallbacks: { 'pt-PT': ['pt-BR'] } });
});

test.each([
  ['', ':1:1: This is not valid JSON'],
  ['{"sourceLocale": "en"\n "files": []}', ':2:2: This is not valid JSON: comma expected.'],
  ['['.repeat(50_000), 'nested too deeply'],
  ['[]', 'The config must be an object'],
  ['{}', '"sourceLocale" is missing.'],
  ['{"sourceLocal": "en"}', ':1:2: "sourceLocal" is no field of the config. Did you mean "sourceL'],
  [
    '{"sourceLocale": "en", "sourceLocale": "de"}',
    ':1:24: The field "sourceLocale" is given twice',
  ],
  [{ sourceLocale: 'plain english' }, ':2:19: "sourceLocale" must be a locale code'],
  [{ ...fields, files: [{ path: 'src\texts' }] }, '"files[0].path" must hold no control'],
  [{ ...fields, token: 'x' }, 'Set LOCALOOM_TOKEN'],
  [{ ...fields, files: 'locales' }, '"files" must be a list'],
  [{ ...fields, files: [{ path: '{lang}.json' }] }, '"files[0].path" may use {locale} and'],
  [{ ...fields, files: [{ path: 'a', format: 'doc' }] }, '"files[0].format" must be one of json'],
  [{ ...fields, files: [{ path: '{namespace}', namespace: 'a' }] }, '"files[0].namespace" cannot'],
  [{ ...fields, fallbacks: { de: ['de'] } }, '"fallbacks.de" cannot fall back to itself'],
  [{ ...fields, fallbacks: { en: ['de'] } }, '"fallbacks" cannot give the source locale'],
])('a fault is named with its place (%#)', async (content, message) => {
  await expect(load(content)).rejects.toThrow(message);
});
