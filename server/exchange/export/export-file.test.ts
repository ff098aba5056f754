import { expect, test } from 'vitest';
import { startService } from '../../testing/index.ts';
import { fileProject } from '../testing.ts';

const service = await startService();
const { request } = service;

const source =
  '{\n\t"zoo": "Z",\n\t"http": {\n\t\t"503": "Busy",\n\t\t"410": "Gone"\n\t},\n\t"a.b": "\\u00e9"\n}';

test('imported files come back byte for byte, faults included', async () => {
  const shop = await fileProject(service);
  const german = '{ // Entwurf\r\n  "a.b": "{kaputt", "zoo": "", "n": 1.0, "x": "1", "x": "2"\r\n}';
  await shop.upload({ 'en.json': source, 'de.json': german });

  expect((await shop.download()).body).toBe(source);
  expect((await shop.download('locale=de')).body).toBe(german);
});

test.each(['utf8', 'utf16le'])(
  'a file in %s with a byte order mark keeps both',
  async (encoding) => {
    const shop = await fileProject(service);
    const content = Buffer.from('\uFEFF{"tea": "Thé"}', encoding);

    await shop.upload({ 'fr.json': content });

    expect(await shop.translation('tea', 'fr')).toMatchObject({ text: 'Thé' });
    expect((await shop.download('locale=fr')).rawPayload).toEqual(content);
  },
);

test('an edit and a deleted key change only their lines', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': source });

  await shop.save('http.410', 'en', { text: 'Gone for good' });
  await request('DELETE', await shop.keyPath('zoo'));

  expect((await shop.download()).body).toBe(
    source.replace('Gone', 'Gone for good').replace('\t"zoo": "Z",\n', ''),
  );
});

test('an export follows the last import', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': '{"a.b": "B"}' });
  await shop.upload({ 'en.json': '{"a": {"b": "B"}}' });
  await shop.upload({ 'en.json': '{"a": {"b": "B"}}' });
  await shop.upload({ 'en.json': '{ "a.b" : "B" }' }, 'dryRun=true');

  expect((await shop.download()).body).toBe('{"a": {"b": "B"}}');
  expect((await shop.download('structure=flat')).json()).toEqual({ 'a.b': 'B' });
});

test('a locale that was never imported is laid out like the source', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': source });
  await request('POST', `${shop.path}/locales`, { code: 'pt-BR' });
  await shop.save('http.503', 'pt-BR', { text: 'Ocupado' });

  expect((await shop.download('locale=pt_BR')).body).toBe(
    '{\n\t"http": {\n\t\t"503": "Ocupado"\n\t}\n}\n',
  );
});

test('a key and a longer one beside it both survive a nested export', async () => {
  const shop = await fileProject(service);
  const texts = { cart: 'Cart', 'cart.total': 'Total' };
  await shop.upload({ 'en.json': texts });
  expect((await shop.download('structure=nested')).json()).toEqual(texts);
});

test('the file is a download whose name cannot break out of its header', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': { a: 'A' } }, `namespace=${encodeURIComponent('a/"ü";')}`);

  expect((await shop.download()).headers).toMatchObject({
    'content-type': expect.stringMatching(/^application\/json/),
    'content-disposition': `attachment; filename="a-____.en.json"; filename*=UTF-8''a-%22%C3%BC%22%3B.en.json`,
    'x-content-type-options': 'nosniff',
  });
});

test('a project without keys exports an empty file', async () => {
  const shop = await fileProject(service);
  expect((await shop.download()).json()).toEqual({});
});

test.each([
  ['locale=fr', 404, 'locale-not-found'],
  ['namespace=c', 404, 'namespace-not-found'],
  ['', 400, 'ambiguous-namespace'],
  ['format=doc', 400, 'invalid-request'],
])('the query "%s" is answered with %i %s', async (query, status, code) => {
  const shop = await fileProject(service);
  await shop.upload({ 'en/a.json': { a: 'A' }, 'en/b.json': { b: 'B' } });
  const response = await shop.download(query);
  expect([response.statusCode, response.json().code]).toEqual([status, code]);
});
