import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { fileProject } from '../testing.ts';
import keyCases from './fixtures/keys.json';

const service = await startService();
const { db, request } = service;

const rowCounts = () =>
  Promise.all(
    ['locale', 'namespace', 'key', 'translation', 'revision', 'pendingChange', 'import']
      .concat('fileLayout')
      .map((model) => db[model].count()),
  );

test('an import creates locales, namespaces and keys, those of the source first', async () => {
  const shop = await fileProject(service);

  const { status, body } = await shop.upload({
    'locales/pt_BR/views/cart.json': { extra: 'Extra', pay: 'Pagar' },
    'locales/en/views/cart.json': { total: 'Total', pay: 'Pay' },
  });

  expect(status).toBe(200);
  expect(body).toMatchObject({
    id: expect.any(Number),
    created: { locales: ['pt-BR'], namespaces: ['views/cart'], keys: 3 },
    counts: { added: 4, changed: 0, unchanged: 0 },
    problems: [],
  });
  const keys = (await request('GET', `${shop.path}/keys`)).body.items;
  expect(keys.map(({ name }) => name)).toEqual(['total', 'pay', 'extra']);
  expect(await shop.translation('pay', 'pt-BR')).toMatchObject({
    text: 'Pagar',
    state: 'translated',
  });
});

test('options for single files override the query', async () => {
  const shop = await fileProject(service);
  const files = { 'größe "a".txt': { a: 'A' }, 'pirate.json': { a: 'Arr' } };

  const { body } = await shop.upload(files, 'locale=en&namespace=shop&format=json', [
    { path: 'pirate.json', locale: 'en-x-pirate' },
    { path: 'größe "a".txt', namespace: 'other' },
  ]);

  expect(body.files).toMatchObject([
    { locales: ['en'], namespaces: ['other'] },
    { locales: ['en-x-pirate'], namespaces: ['shop'] },
  ]);
});

test('a dry run gives the result of the import and changes nothing', async () => {
  const shop = await fileProject(service);
  const files = { 'en.json': { hi: 'Hi {name}' }, 'de.json': { hi: 'Hallo {Name}' } };
  const before = await rowCounts();

  const dry = await shop.upload(files, 'dryRun=true');

  expect(await rowCounts()).toEqual(before);
  expect(dry.body.counts).toMatchObject({ added: 2, broken: 1 });
  expect(dry.body).toEqual({ ...(await shop.upload(files)).body, id: null, dryRun: true });
});

test('the same files again write nothing, and still list their errors', async () => {
  const shop = await fileProject(service);
  const files = { 'en.json': { a: 'A', b: 'B' }, 'de.json': { a: 'Ä', b: '{b' } };
  const first = await shop.upload(files);
  const before = await rowCounts();

  const { body } = await shop.upload(files);

  expect(body).toMatchObject({ id: null, counts: { added: 0, changed: 0, unchanged: 4 } });
  expect(body.problems).toEqual(first.body.problems);
  expect(await rowCounts()).toEqual(before);
  expect(await shop.translation('a', 'de')).toMatchObject({ version: 1 });
});

test('a broken text is kept, marked, and reported where its fault stands', async () => {
  const shop = await fileProject(service);

  const { body } = await shop.upload({
    'de.json': '{\n  "count": 3,\n  "hi": "\\"Hallo\\" {nome}"\n}',
    'en.json': { hi: 'Hi {name}' },
  });

  expect(body.problems).toMatchObject([
    {
      severity: 'error',
      code: 'unknown-argument',
      file: 'de.json',
      line: 3,
      column: 20,
      key: 'hi',
    },
    { severity: 'warning', code: 'not-a-message', file: 'de.json', line: 2 },
  ]);
  expect(await shop.translation('hi', 'de')).toMatchObject({
    text: '"Hallo" {nome}',
    broken: true,
  });
});

test('a new source text rechecks the translations, also those that come with it', async () => {
  const shop = await fileProject(service);
  const translated = { 'de.json': { hi: 'Hallo {name}' } };
  await shop.upload({ 'en.json': { hi: 'Hi {name}' }, ...translated });

  const { body } = await shop.upload({ ...translated, 'en.json': { hi: 'Hi' } });

  expect(body.counts).toMatchObject({ changed: 1, unchanged: 1, broken: 1 });
  expect(await shop.translation('hi', 'de')).toMatchObject({ broken: true, outdated: true });
});

test('the list of problems is bounded, with errors before warnings', async () => {
  const shop = await fileProject(service);
  const numbers = Array.from({ length: 1200 }, (_, index) => [`n${index}`, index]);

  const { body } = await shop.upload({ 'en.json': { ...Object.fromEntries(numbers), bad: '{' } });

  expect(body.problems).toHaveLength(1000);
  expect(body.problems[0]).toMatchObject({ severity: 'error', key: 'bad' });
  expect(body.omittedProblems).toBe(201);
});

test('a reviewed translation stays and is listed, until an option overwrites it', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': { pay: 'Pay' }, 'de.json': {} });
  await shop.save('pay', 'en', { text: 'Pay', state: 'reviewed' });
  await shop.save('pay', 'de', { text: 'Bezahlen', state: 'reviewed' });
  const files = { 'en.json': { pay: 'Pay now' }, 'de.json': '{"pay": "Zahlen"}' };

  const { body } = await shop.upload(files);

  expect(body.counts).toMatchObject({ conflicts: 1, changed: 1 });
  expect(body.problems).toMatchObject([{ code: 'reviewed-conflict', key: 'pay', line: 1 }]);
  expect(await shop.translation('pay', 'de')).toMatchObject({ text: 'Bezahlen' });

  await shop.upload(files, 'overwriteReviewed=true');
  expect(await shop.translation('pay', 'de')).toMatchObject({
    text: 'Zahlen',
    state: 'translated',
  });
});

test('an empty string is untranslated, unless the source is empty or an option says so', async () => {
  const shop = await fileProject(service);
  const files = { 'en.json': { unit: 'pcs', gap: '' }, 'de.json': { unit: '', gap: '' } };

  expect((await shop.upload(files)).body.counts).toMatchObject({ added: 3, untranslated: 1 });
  expect(await shop.translation('unit', 'de')).toMatchObject({ text: null });
  expect(await shop.translation('gap', 'de')).toMatchObject({ text: '' });

  await shop.upload(files, 'keepEmpty=true');
  expect(await shop.translation('unit', 'de')).toMatchObject({ text: '' });
});

test('of a duplicate key neither text is imported', async () => {
  const shop = await fileProject(service);

  const { body } = await shop.upload({ 'de.json': '{"send": "Senden", "send": "Abschicken"}' });

  expect(body.problems).toMatchObject([{ code: 'duplicate-key', line: 1, key: 'send' }]);
  expect(await shop.translation('send', 'de')).toMatchObject({ text: null });
});

test('a descriptor in the source describes its key, and one in a translation does not replace that', async () => {
  const shop = await fileProject(service);
  const described = (description) => ({ pay: { defaultMessage: 'Pay', description } });
  await shop.upload({ 'en.json': described('Old') });

  await shop.upload({ 'en.json': described('A button') });
  await shop.upload({ 'de.json': described('Old') });

  expect((await request('GET', await shop.keyPath('pay'))).body.description).toBe('A button');
});

test('odd key names are kept side by side', async () => {
  const shop = await fileProject(service);
  const pairs = keyCases.keptSideBySide.map((pair) => pair.map((text) => JSON.stringify(text)));
  const content = `{${pairs.map((pair) => pair.join(': ')).join(', ')}}`;

  await shop.upload({ 'en.json': content });

  for (const [name, text] of keyCases.keptSideBySide) {
    expect(await shop.translation(name, 'en')).toMatchObject({ text });
  }
  expect((await shop.download()).body).toBe(content);
  const nested = await shop.download('structure=nested');
  const again = await shop.upload({ 'en.json': nested.rawPayload });
  expect(again.body).toMatchObject({ created: { keys: 0 }, counts: { unchanged: pairs.length } });
});

test('two spellings of a locale in different namespaces are pointed out', async () => {
  const shop = await fileProject(service);
  const { body } = await shop.upload({ 'pt_BR/a.json': {}, 'pt-BR/b.json': {} });
  expect(body.problems).toMatchObject([{ code: 'duplicate-locale', severity: 'warning' }]);
});

test('files that are given one namespace are merged', async () => {
  const shop = await fileProject(service);
  const files = { 'a/en.json': { a: 'A', both: 'X' }, 'b/en.json': { b: 'B', both: 'X' } };
  expect((await shop.upload(files, 'namespace=default')).body.counts.added).toBe(3);
});

test.each([
  ['invalid-json', { 'de.json': '{\n"a": ' }, '', /de\.json:2:6: /],
  ['unsupported-encoding', { 'de.json': Buffer.from('{"a": "é"}', 'latin1') }, '', /:1:8: /],
  ['empty-key-name', { 'de.json': { '': keyCases.refusedByName[0].text } }, '', /empty name/],
  ['invalid-character', { 'de.json': { nul: keyCases.refusedByName[1].text } }, '', /"nul"/],
  ['unknown-locale', { 'pirate.json': {} }, '', /pirate\.json: .*"locale"/],
  ['invalid-locale', {}, 'locale=no+such', /"no such"/],
  ['invalid-namespace', {}, 'namespace=../up', /"\.\.\/up"/],
  ['unknown-format', { 'de.doc': '' }, '', /de\.doc: .*"format"/],
  ['duplicate-locale', { 'pt_BR.json': {}, 'pt-BR.json': {} }, '', /"pt-BR".*"pt_BR"/],
  ['ambiguous-namespace', { 'a/de.json': {}, 'b/de.json': {} }, '', /b\/de\.json: a\/de\.json/],
  ['duplicate-key', { 'b/en.json': { good: 'Other' } }, 'namespace=a', /also at en\.json:2/],
])('%s refuses the whole import, with cause and place', async (code, files, query, detail) => {
  const shop = await fileProject(service);
  const before = await rowCounts();

  const { status, body } = await shop.upload({ 'en.json': { good: 'Good' }, ...files }, query);

  expect(status).toBe(422);
  expect(body).toMatchObject({ code, detail: expect.stringMatching(detail), problems: [{ code }] });
  expect(await rowCounts()).toEqual(before);
});

test('imports of the same new keys at once create each key once', async () => {
  const shop = await fileProject(service);
  const uploads = ['en', 'de', 'fr'].map((code) => shop.upload({ [`${code}.json`]: { a: code } }));
  const created = (await Promise.all(uploads)).map(({ body }) => body.created.keys);
  expect(created.sort()).toEqual([0, 0, 1]);
});
