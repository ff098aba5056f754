import { expect, test } from 'vitest';
import { appFolder } from '../testing/app-folder.ts';

function shop(locales, settings = {}) {
  const config = { sourceLocale: 'en', files: [{ path: 'locales/{locale}.json' }], ...settings };
  const files = Object.entries(locales).map(([code, texts]) => [`locales/${code}.json`, texts]);
  return appFolder({ 'localoom.config.json': config, ...Object.fromEntries(files) });
}

const en = { hello: 'Hello {name}' };

test('sound files pass, with plain progress lines in a pipe', async () => {
  expect(await shop({ en, de: { hello: 'Hallo {name}' }, fr: { hello: '' } }).run('check')).toEqual(
    {
      code: 0,
      stdout: 'Checked 2 messages in 3 files: 0 errors, 0 warnings.\n',
      stderr: 'Reading files…\nChecking messages…\n',
    },
  );
});

test('an error fails and points into the file, seen from the working folder', async () => {
  const app = shop({ en, de: '{\n  "hello": "\\"Hallo\\" {nme}"\n}' });
  const { code, stdout } = await app.run('check', { cwd: 'locales' });
  expect(code).toBe(1);
  expect(stdout).toMatch(/^de\.json:2:23 {2}error {2}unknown-argument {2}hello\n {2}\S.*nme/);
});

test('a warning fails only with --strict', async () => {
  const app = shop({ en, de: { hello: 'Hallo' } });
  expect((await app.run('check')).code).toBe(0);
  expect((await app.run('check --strict')).code).toBe(1);
});

test('the config switches a warning off', async () => {
  const app = shop({ en, de: { hello: 'Hallo' } }, { checks: { 'omitted-argument': false } });
  expect((await app.run('check --strict')).code).toBe(0);
});

test("the config's markup decides whether < starts a tag", async () => {
  const texts = { en: { hint: 'Press <Enter>' } };
  expect((await shop(texts).run('check')).code).toBe(1);
  expect((await shop(texts, { markup: 'text' }).run('check')).code).toBe(0);
});

test('an unreadable file does not hide the problems of the others', async () => {
  const run = await shop({ en, de: '{"hello": ', fr: { hello: '{x}' } }).run('check --json');
  const errors = JSON.parse(run.stdout).problems.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ file }) => file)).toEqual(['locales/de.json', 'locales/fr.json']);
  expect(run).toMatchObject({ code: 1, stderr: '' });
});

test('a check that has nothing to compare with does not pass', async () => {
  const stderr = expect.stringContaining('No locale file matches locales/{locale}.json');
  expect(await shop({}).run('check')).toMatchObject({ code: 2, stderr });
  expect((await shop({ de: en }).run('check')).stdout).toContain('error  no-source-file');
});

test('the screen shows a bounded list unless all are asked for', async () => {
  const app = shop({ en: Object.fromEntries(Array.from({ length: 50 }, (_, i) => [i, '{'])) });
  const shown = async (line) => (await app.run(line)).stdout.match(/ {2}error {2}/g).length;
  expect(await shown('check')).toBe(20);
  expect(await shown('check --all')).toBe(50);
});

test('in GitHub Actions, problems are annotations from the root of the checkout', async () => {
  const app = shop({ en: { '100%\n::stop': '{' } });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: app.root };
  const { stdout } = await app.run('check', { cwd: 'locales', env });
  expect(stdout).toMatch(
    /^::error file=locales\/en\.json,line=2,col=\d+,title=[\w-]+::100%25%0A::stop: /,
  );
  expect(stdout.match(/^\s*::/gm)).toHaveLength(1);
});

test('control characters of a file never reach the terminal', async () => {
  const key = '\x1b]0;title\x07\x9b31m\u202e';
  const app = shop({ en: { [key]: '{' } });
  const plain = await app.run('check', { isTTY: true, env: { NO_COLOR: '1' } });
  const json = await app.run('check --json');
  expect(plain.stdout).toContain('\\u001b]0;title\\u0007\\u009b31m\\u202e');
  expect(json.stdout).not.toMatch(/[\x9b\u202e]/);
  expect(JSON.parse(json.stdout).problems[0].key).toBe(key);
});

test('a fault that every plural form repeats is listed once', async () => {
  const forms = (name) => `  box:\n    one: "%{count} ${name}"\n    other: "%{count} ${name}s"\n`;
  const app = appFolder({
    'localoom.config.json': { sourceLocale: 'en', files: [{ path: '{locale}.yml' }] },
    'en.yml': `en:\n${forms('box')}`,
    'de.yml': `de:\n${forms('%{kiste}')}`,
  });
  expect(JSON.parse((await app.run('check --json')).stdout).errors).toBe(1);
});

test("beside ICU source texts, a translation's doubled braces are an error and no dialect", async () => {
  const app = appFolder({
    'localoom.config.json': { sourceLocale: 'en', files: [{ path: '{locale}.json' }] },
    'en.json': { hi: 'Hi {name}', sum: '{sum, number}' },
    'de.json': { hi: 'Hallo {{name}}' },
  });
  expect(JSON.parse((await app.run('check --json')).stdout).problems).toMatchObject([
    { file: 'de.json', key: 'hi', severity: 'error' },
  ]);
});
