import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';

const service = await startService();

async function greeting() {
  const shop = await createProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('hello', 'Hello {name}');
  const path = `/keys/${id}/translations/de`;
  return {
    shop,
    id,
    path,
    put: (text: string, headers = {}) => shop.request('PUT', path, { text }, headers),
    german: () => shop.translation(id, 'de'),
  };
}

test.each([
  ['a saved version', ['Hallo {name}'], ['Tag {name}', 'Moin {name}']],
  ['an untranslated key', [], ['Tag {name}', 'Moin {name}']],
  ['an untranslated key, with one text', [], ['Tag {name}', 'Tag {name}']],
])('of two saves at once from %s, one gets 412', async (_, earlier, texts) => {
  const { shop, path, put, german } = await greeting();
  for (const text of earlier) await put(text);
  const { etag } = (await shop.request('GET', path)).headers;

  const responses = await Promise.all(texts.map((text) => put(text, { 'if-match': etag })));

  const [winner, loser] = responses.toSorted((a, b) => a.status - b.status);
  expect([winner!.status, loser!.status]).toEqual([200, 412]);
  expect(await german()).toMatchObject({ text: winner!.body.text, version: earlier.length + 1 });
});

test('saves at once without If-Match all end up in the history', async () => {
  const { shop, path, put } = await greeting();
  const texts = [...'123456'].map((digit) => `${digit} {name}`);

  await Promise.all(texts.map((text) => put(text)));

  const history = await shop.list<{ text: string }>(`${path}/history`, { limit: '2' });
  expect(history).toMatchObject([6, 5, 4, 3, 2, 1].map((version) => ({ version })));
  expect(history.map(({ text }) => text).sort()).toEqual(texts);
});

test.each([
  [{ 'if-match': 'W/"1"' }, 200],
  [{ 'if-match': '"7", "1"' }, 200],
  [{ 'if-match': '*' }, 200],
  [{ 'if-match': '"0"' }, 412],
  [{ 'if-match': 'nonsense' }, 412],
  [{ 'if-none-match': '*' }, 412],
])('a save over version 1 with %j gets %i', async (headers, status) => {
  const { put } = await greeting();
  await put('Hallo {name}');

  expect((await put('Tag {name}', headers)).status).toBe(status);
});

test('an error is refused with its problems, and kept as a broken draft', async () => {
  const { shop, id, put, german } = await greeting();
  const problems = expect.arrayContaining([
    expect.objectContaining({ code: 'unknown-argument', severity: 'error', line: 1 }),
  ]);

  expect(await put('Hallo {Name}')).toMatchObject({ status: 422, body: { problems } });
  expect((await german()).version).toBe(0);

  await shop.translate(id, 'de', 'Hallo {Name}', 'draft');
  expect(await german()).toMatchObject({ state: 'draft', broken: true, problems });
});

test('a warning comes back with the saved text', async () => {
  const { put } = await greeting();

  const { status, body } = await put('Hallo');

  expect(status).toBe(200);
  expect(body).toMatchObject({ text: 'Hallo', broken: false, problems: [{ severity: 'warning' }] });
});

test('an empty text is a translation, and a clear is a version without one', async () => {
  const { shop, path, put, german } = await greeting();

  expect((await put('')).body).toMatchObject({ text: '', state: 'translated' });
  await shop.request('DELETE', path);

  expect(await german()).toMatchObject({ text: null, state: 'untranslated', version: 2 });
  expect(await shop.list(`${path}/history`)).toMatchObject([{ text: null }, { text: '' }]);
});

test('a new source text outdates a translation until it is saved again', async () => {
  const { shop, id, put, german } = await greeting();
  await put('Hallo {name}');

  await shop.translate(id, 'en', 'Hello {name}', 'reviewed');
  expect((await german()).outdated).toBe(false);

  expect((await shop.translate(id, 'en', 'Hi {name}')).outdated).toBe(false);
  expect((await german()).outdated).toBe(true);

  expect((await put('Hallo {name}')).body).toMatchObject({ outdated: false, version: 2 });
  expect((await put('Hallo {name}')).body.version).toBe(2);
});

test('a key’s first source text outdates nothing, but its second does', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('cart');
  await shop.translate(id, 'de', 'Korb');

  await shop.translate(id, 'en', 'Cart');
  expect((await shop.translation(id, 'de')).outdated).toBe(false);

  await shop.translate(id, 'en', 'Basket');
  expect((await shop.translation(id, 'de')).outdated).toBe(true);
});

test('a translation breaks when the source drops its argument, and mends when the key declares it', async () => {
  const { shop, id, put, german } = await greeting();
  await put('Hallo {name}');

  await shop.translate(id, 'en', 'Hello');
  expect((await german()).broken).toBe(true);

  await shop.request('PATCH', `/keys/${id}`, { declaredArguments: { name: 'text' } });
  expect((await german()).broken).toBe(false);
});

test('while the source is broken, translations answer to its last sound text', async () => {
  const { shop, id, put } = await greeting();

  await shop.translate(id, 'en', 'Hello {user', 'draft');

  expect((await put('Hallo {name}')).status).toBe(200);
  expect((await put('Hallo {user}')).status).toBe(422);
});

test('marking a text as reviewed needs the right to review', async () => {
  const { shop, path } = await greeting();
  const input = { name: 'Agency', project: shop.slug, scopes: ['read', 'translate'] };
  const { token } = (await service.request('POST', '/tokens', input)).body;
  const save = (state: string) =>
    shop.request(
      'PUT',
      path,
      { text: 'Hallo {name}', state },
      { authorization: `Bearer ${token}` },
    );

  expect((await save('reviewed')).status).toBe(403);
  expect((await save('translated')).status).toBe(200);
});
