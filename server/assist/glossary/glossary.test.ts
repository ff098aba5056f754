import { expect, test } from 'vitest';
import { createAccount, createProject, startService } from '../../testing/index.ts';
import { upload } from '../testing.ts';

const service = await startService();

test('a missed term is a warning until it is dismissed, and again once the source changes', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  await shop.request('POST', '/glossary', { term: 'reply', translations: { de: 'Antwort' } });
  const key = await shop.addKey('open', 'Show replies');
  const codes = async () => (await shop.translation(key.id, 'de')).problems.map(({ code }) => code);
  const listed = async () =>
    (await shop.list('/keys', { locale: 'de', problem: 'missing-term' })).length;

  expect((await shop.translate(key.id, 'de', 'Antworten zeigen')).problems).toEqual([]);
  await shop.translate(key.id, 'de', 'Kommentare zeigen');
  expect([await codes(), await listed()]).toEqual([['missing-term'], 1]);

  await shop.request('POST', `/keys/${key.id}/translations/de/dismissals`, {
    code: 'missing-term',
  });
  expect([await codes(), await listed()]).toEqual([[], 0]);

  await shop.translate(key.id, 'en', 'Show all replies');
  expect(await codes()).toEqual(['missing-term']);

  await shop.request('PATCH', '', { checks: { 'missing-term': false } });
  expect(await codes()).toEqual([]);
});

test('an error cannot be dismissed', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('open', 'Open');
  const body = { code: 'unknown-argument' };

  expect((await shop.request('POST', `/keys/${id}/translations/de/dismissals`, body)).status).toBe(
    400,
  );
});

test('two keys that translate one source text in two ways name each other', async () => {
  const shop = await createProject(service, {
    locales: ['de'],
    checks: { 'inconsistent-translation': true },
  });
  const [menu, title] = [
    await shop.addKey('menu', 'Open the cart'),
    await shop.addKey('title', 'Open the cart'),
  ];

  await shop.translate(menu.id, 'de', 'Korb zeigen');
  expect((await shop.translate(menu.id, 'de', 'Korb öffnen')).problems).toEqual([]);
  expect((await shop.translate(title.id, 'de', 'Wagen öffnen')).problems).toMatchObject([
    { message: 'The key menu has the same source text, translated as “Korb öffnen”.' },
  ]);
});

test('a reviewer of German changes no term’s French', async () => {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const member = { project: shop.slug, role: 'reviewer', locales: ['de'] } as const;
  const { request } = await createAccount(service, { member });
  const add = (translations) =>
    request('POST', `/projects/${shop.slug}/glossary`, { term: 'cart', translations });

  expect((await add({ fr: 'panier' })).status).toBe(403);
  expect((await add({ de: 'Korb' })).status).toBe(201);
  expect((await add({})).body.code).toBe('term-exists');
});

test('a translator translates a term into their own locale, and keeps the others', async () => {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const { body: term } = await shop.request('POST', '/glossary', {
    term: 'cart',
    translations: { fr: 'panier' },
  });
  const member = { project: shop.slug, role: 'translator', locales: ['de'] } as const;
  const { request } = await createAccount(service, { member });
  const translate = (locale: string) =>
    request('PUT', `/projects/${shop.slug}/glossary/${term.id}/translations/${locale}`, {
      text: 'Korb',
    });

  expect((await translate('fr')).status).toBe(403);
  expect((await translate('de')).body.translations).toEqual({ de: 'Korb', fr: 'panier' });
});

test('a spreadsheet’s CSV adds to the glossary and removes nothing', async () => {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  await shop.request('POST', '/glossary', {
    term: 'size',
    note: 'Of clothes',
    translations: { fr: 'taille' },
  });
  const csv =
    'Our terms\r\nEnglish;de-DE;Do not translate;Owner\r\nsize;Größe;;\r\nLocaloom;;x;\r\n';

  const { body } = await upload(shop, '/glossary/imports', {
    'terms.csv': Buffer.from(csv, 'latin1'),
  });

  expect(body).toMatchObject({
    added: 1,
    changed: 1,
    problems: [{ code: 'guessed-encoding' }, { code: 'ignored-column' }],
  });
  expect(await shop.list('/glossary')).toMatchObject([
    { term: 'size', note: 'Of clothes', translations: { de: 'Größe', fr: 'taille' } },
    { term: 'Localoom', doNotTranslate: true },
  ]);
});

test('an export holds no formula, and imports unchanged', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  await shop.request('POST', '/glossary', {
    term: '=1+1',
    note: 'a, "b"\nc',
    translations: { de: '@x | y' },
  });
  const { bytes } = await shop.request('GET', '/glossary/export');

  expect(bytes.toString()).toContain(`'=1+1,"a, ""b""\nc",,"'@x | y"`);
  expect((await upload(shop, '/glossary/imports', { 'a.csv': bytes })).body).toEqual({
    added: 0,
    changed: 0,
    unchanged: 1,
    problems: [],
  });
});

test('a cell that is neither yes nor no is refused with its place', async () => {
  const csv = 'term,do not translate\ncart,perhaps\n';
  const { body } = await upload(await createProject(service), '/glossary/imports', {
    'a.csv': csv,
  });

  expect(body.detail).toBe('a.csv:2:2: Write yes or no here, not "perhaps". Nothing was imported.');
});
