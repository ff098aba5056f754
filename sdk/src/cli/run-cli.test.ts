import { expect, test } from 'vitest';
import { appFolder } from './testing/app-folder.ts';

test('help lists the commands and succeeds', async () => {
  const { code, stdout } = await appFolder({}).run('--help');
  expect(code).toBe(0);
  expect(stdout).toMatch(/init[^]*push[^]*pull[^]*publish[^]*check/);
});

test.each([
  ['', 'Name a command.'],
  ['psuh', 'Did you mean push?'],
  ['pull --nope', "unknown option '--nope'"],
  ['check', 'Run "localoom init"'],
])('"%s" fails with advice', async (line, advice) => {
  const stderr = expect.stringContaining(advice);
  expect(await appFolder({}).run(line)).toEqual({ code: 2, stdout: '', stderr });
});

test.each([
  ['psuh --json', 'usage'],
  ['--json push', 'no-config'],
  ['check --json --config absent.json', 'unreadable-file'],
])('"%s" fails in JSON', async (line, code) => {
  const run = await appFolder({}).run(line);
  expect(run).toMatchObject({ code: 2, stderr: '' });
  expect(JSON.parse(run.stdout).error.code).toBe(code);
});
