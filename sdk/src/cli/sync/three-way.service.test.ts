import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startService } from '../../../../server/testing/index.ts';
import { shopsOn } from '../testing/shop.ts';

const service = await startService();
const shop = await shopsOn(service);
const en = { a: 'A', b: 'B' };
const de = { a: 'Ah', b: 'Be' };

async function pushed() {
  const app = shop({ 'en.json': en, 'de.json': de });
  await app.run('push');
  return {
    ...app,
    set: (locale, texts) => app.write({ [`locales/${locale}.json`]: texts }),
    file: (locale) => JSON.parse(app.read(`locales/${locale}.json`)),
    text: async (name, locale) => (await app.stored(name, locale)).text,
    names: async () => (await app.api('GET', '/keys')).body.items.map(({ name }) => name),
  };
}

test.each([
  ['push', 'pull'],
  ['pull', 'push'],
])('%s then %s carries the edits of each side to the other', async (first, second) => {
  const app = await pushed();
  await app.save('a', 'de', 'Dashboard');
  app.set('de', { ...de, b: 'Datei' });

  expect([(await app.run(first)).code, (await app.run(second)).code]).toEqual([0, 0]);
  expect(app.file('de')).toEqual({ a: 'Dashboard', b: 'Datei' });
  expect([await app.text('a', 'de'), await app.text('b', 'de')]).toEqual(['Dashboard', 'Datei']);

  const settled = app.contents();
  await app.run('push');
  await app.run('pull');
  expect(app.contents()).toEqual(settled);
});

test.each([
  ['push', 'files', 'Datei'],
  ['push', 'service', 'Dashboard'],
  ['pull', 'files', 'Datei'],
  ['pull', 'service', 'Dashboard'],
])('a conflict stops neither side until %s --prefer %s', async (command, side, winner) => {
  const app = await pushed();
  await app.save('a', 'de', 'Dashboard');
  app.set('de', { ...de, a: 'Datei' });

  for (const line of ['push', 'pull', 'push']) {
    const { code, stdout } = await app.run(line);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /de.json:2:8 {2}error {2}conflict {2}a\n.*"Datei".*"Dashboard"[^]*--prefer/,
    );
  }
  expect([app.file('de').a, await app.text('a', 'de')]).toEqual(['Datei', 'Dashboard']);

  for (const line of [`${command} --prefer ${side}`, 'push', 'pull']) {
    expect((await app.run(line)).code).toBe(0);
  }
  expect([app.file('de').a, await app.text('a', 'de')]).toEqual([winner, winner]);
});

test('a file may go back to an earlier text', async () => {
  const app = await pushed();
  await app.save('a', 'de', 'Dashboard');
  await app.run('pull');
  app.set('de', de);
  await app.run('push');
  expect(await app.text('a', 'de')).toBe('Ah');
});

test.each(['lagging', 'missing'])(
  'with a %s lock file, history shows a file to be stale',
  async (kind) => {
    const app = await pushed();
    const lock = app.read('localoom.lock');
    app.set('de', { ...de, a: 'Zwei' });
    await app.run('push');
    await app.save('a', 'de', 'Drei');
    if (kind === 'lagging') app.write({ 'localoom.lock': lock });
    else rmSync(join(app.root, 'localoom.lock'));

    expect((await app.json('push')).counts).toMatchObject({ behind: 1, changed: 0, conflicts: 0 });
    await app.run('pull');
    expect(app.file('de').a).toBe('Drei');
  },
);

test('a lock file with the markers of a merge conflict works, and is tidied', async () => {
  const app = await pushed();
  const ours = app.read('localoom.lock');
  app.set('de', { ...de, b: 'Zwei' });
  await app.run('push');
  const theirs = app.read('localoom.lock');
  app.write({ 'localoom.lock': `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n` });

  expect((await app.run('pull')).code).toBe(0);
  expect(app.read('localoom.lock')).toBe(theirs);
  expect(theirs.split('\n').filter((line) => !ours.includes(line))).toHaveLength(1);
});

test('a damaged lock file is reported with its line', async () => {
  const app = await pushed();
  app.write({ 'localoom.lock': app.read('localoom.lock').slice(0, -5) });
  expect(await app.run('push')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('localoom.lock:7:1'),
  });
});

test('only changed files are sent', async () => {
  const app = await pushed();
  expect((await app.run('push')).stderr).toBe('');
  app.set('de', { ...de, a: 'Neu' });
  expect(await app.run('push')).toMatchObject({
    stderr: 'Sending 1 file…\n',
    stdout: expect.stringContaining('0 added, 1 changed, 3 unchanged'),
  });
});

test('a key removed from the files stays in the service until push --prune', async () => {
  const app = await pushed();
  await app.api('POST', '/keys', { name: 'c', source: 'Added in the dashboard' });
  app.set('en', { a: 'A' });
  await app.run('push');
  expect(await app.names()).toEqual(['a', 'b', 'c']);

  expect((await app.run('push --prune --dry-run')).stdout).toContain('- key  b  "B"');
  await app.run('push --prune');
  app.set('de', { ...de, a: 'Neu' });
  await app.run('push');
  expect(await app.names()).toEqual(['a', 'c']);

  await app.run('pull --prune');
  expect([app.file('en'), app.file('de')]).toEqual([
    { a: 'A', c: 'Added in the dashboard' },
    { a: 'Neu' },
  ]);
});

test('a pull does not bring back a key that was removed from the files', async () => {
  const app = await pushed();
  app.set('en', { a: 'A' });
  app.set('de', { a: 'Ah' });
  expect(await app.json('pull')).toMatchObject({ files: [], counts: { onlyInService: 1 } });
  await app.save('b', 'en', 'Edited');
  expect((await app.json('push --prune')).counts).toMatchObject({ removed: 0, conflicts: 1 });
});

test('a pruned key that is added again gets the translations that the files still have', async () => {
  const app = await pushed();
  app.set('en', { a: 'A' });
  await app.run('push --prune');
  app.set('en', en);
  for (const line of ['pull --prune', 'push', 'pull', 'push']) await app.run(line);
  expect([app.file('de'), await app.text('b', 'de')]).toEqual([de, 'Be']);
});

test('a key deleted in the service is not pushed back, and stays in the files until pull --prune', async () => {
  const app = await pushed();
  await app.api('DELETE', await app.keyPath('b'));
  app.set('en', { ...en, c: 'C' });
  await app.run('push');
  expect(await app.names()).toEqual(['a', 'c']);

  expect(await app.json('pull')).toMatchObject({ files: [], counts: { onlyInFiles: 1 } });
  await app.run('pull --prune');
  expect([app.file('en'), app.file('de')]).toEqual([{ a: 'A', c: 'C' }, { a: 'Ah' }]);
});

test('a cleared translation is not pushed back, and leaves the file', async () => {
  const app = await pushed();
  await app.api('DELETE', `${await app.keyPath('a')}/translations/de`);
  app.set('de', { ...de, b: 'Neu' });
  await app.run('push');
  await app.run('pull');
  expect([app.file('de'), await app.text('a', 'de')]).toEqual([{ b: 'Neu' }, null]);
});

test('a stale description does not replace an edited one', async () => {
  const descriptor = (text) => ({ a: { defaultMessage: text, description: 'Old' } });
  const app = shop({ 'en.json': descriptor('A') });
  await app.run('push');
  await app.api('PATCH', await app.keyPath('a'), { description: 'Better' });
  app.write({ 'locales/en.json': descriptor('Ah') });
  await app.run('push');
  expect((await app.api('GET', await app.keyPath('a'))).body.description).toBe('Better');
});

test('after an undo, mended files push without a conflict', async () => {
  const app = await pushed();
  app.set('en', { a: 'Wrong', b: 'B', c: 'C' });
  const { id } = await app.json('push');
  expect((await app.run(`undo ${id}`)).stdout).toContain('2 texts taken back, 1 new key deleted');
  expect([await app.text('a', 'en'), await app.names()]).toEqual(['A', ['a', 'b']]);

  app.set('en', { a: 'Right', b: 'B', c: 'C' });
  expect((await app.json('push')).counts).toMatchObject({ added: 1, changed: 1, conflicts: 0 });
});

test('a missing file comes back with the layout and spelling of its last push', async () => {
  const serbian = '{\r\n\t// Odd\r\n\t"b": "Be", "a": "Ah"\r\n}';
  const first = shop({ 'en.json': en, 'sr@latin.json': serbian });
  await first.run('push');
  await first.save('a', 'sr-Latn', 'Novo');
  const second = shop({}, { project: first.project });
  await second.run('pull');
  expect(second.read('locales/sr@latin.json')).toBe(serbian.replace('Ah', 'Novo'));
});
