import { expect, test, vi } from 'vitest';
import {
  createAccount,
  createProject,
  startService,
  type TestProject,
} from '../../testing/index.ts';
import { upload } from '../testing.ts';

const service = await startService();

/** A project with a member of its own, who sees no other test's texts. */
async function openProject(pairs: [string, string][], settings = {}) {
  const project = await createProject(service, { locales: ['de'], ...settings });
  const json = (side: number) =>
    JSON.stringify(Object.fromEntries(pairs.map((pair, index) => [`old.${index}`, pair[side]])));
  const { sourceLocale } = await project.row();
  await upload(project, '/imports?format=json', {
    [`${sourceLocale}.json`]: json(0),
    'de.json': json(1),
  });
  const { user, request } = await createAccount(service, {
    member: { project: project.slug, role: 'translator' },
  });
  const send = (method, path: string) => request(method, `/projects/${project.slug}${path}`);
  let count = 0;
  return {
    ...project,
    send,
    async join(other: TestProject) {
      const projectId = (await other.row()).id;
      await service.db.member.create({ data: { projectId, userId: user.id, role: 'viewer' } });
    },
    async suggestionsFor(source: string) {
      const key = await project.addKey(`new.${++count}`, source);
      return (await send('GET', `/keys/${key.id}/suggestions/de`)).body.items;
    },
  };
}

test('a close text is suggested with its differences, before and after it is indexed', async () => {
  const shop = await openProject([
    ['Delete this list', 'Diese Liste löschen'],
    ['Something else', 'Etwas anderes'],
  ]);
  const key = await shop.addKey('post', 'Delete this post');
  const suggestions = async () =>
    (await shop.send('GET', `/keys/${key.id}/suggestions/de`)).body.items;
  const expected = {
    text: 'Diese Liste löschen',
    score: 0.875,
    source: 'Delete this list',
    differences: [
      { kind: 'same', text: 'Delete this ' },
      { kind: 'removed', text: 'list' },
      { kind: 'added', text: 'post' },
    ],
    project: shop.slug,
    keyName: 'old.0',
  };

  expect(await suggestions()).toEqual([expected]);
  const where = { locale: { code: 'en', project: { slug: shop.slug } } };
  await vi.waitUntil(async () => (await service.db.searchBacklog.count({ where })) === 0, 20_000);
  expect(await suggestions()).toEqual([expected]);
});

test.each([
  [
    '{a} follows {b}',
    '{b} wird von {a} verfolgt',
    '{b} follows {a}',
    '{a} wird von {b} verfolgt',
    1,
  ],
  [
    'By <b>{authorDisplayName}</b>',
    'Von <b>{authorDisplayName}</b>',
    'By <i>{x}</i>',
    'Von <i>{x}</i>',
    1,
  ],
  [
    '{n, plural, one {# post} other {# posts}}',
    '{n, plural, one {# Beitrag} other {# Beiträge}}',
    '{count, plural, one {# post} other {# posts}}',
    '{count, plural, one {# Beitrag} other {# Beiträge}}',
    1,
  ],
  [
    'Block the domain {name}',
    'Domain {name} sperren',
    'Block the domain',
    'Domain … sperren',
    0.889,
  ],
  ['👍', '👍👍', '👍', '👍👍', 1],
])('%s is adapted to the key at hand', async (source, text, wanted, adapted, score) => {
  const shop = await openProject([[source, text]]);

  expect(await shop.suggestionsFor(wanted)).toMatchObject([{ text: adapted, score }]);
});

test.each([
  ['zh', '删除这个列表', '删除那个列表'],
  ['ru', 'Удалить этот список', 'Удалить этот пост'],
  ['hi', 'यह सूची हटाएँ', 'वह सूची हटाएँ'],
])('a source text in %s is matched', async (sourceLocale, source, wanted) => {
  const shop = await openProject([[source, 'Liste löschen']], { sourceLocale });

  expect(await shop.suggestionsFor(wanted)).toMatchObject([{ text: 'Liste löschen' }]);
});

test('nothing broken, unfinished, outdated or deleted is suggested', async () => {
  const shop = await openProject([
    ['Sent on {day}', 'Gesendet am {tag'],
    ['Sent on {day, date}', 'Gesendet am {day, date}'],
    ['Sent on Friday', 'Veraltet'],
    ['Sent on Monday', 'Gelöscht'],
    ['Sent on Sunday', 'Entwurf'],
  ]);
  await shop.translate('c', 'en', 'Sent on Fridays');
  await shop.deleteKey('d');
  await shop.translate('e', 'de', 'Entwurf', 'draft');

  expect(await shop.suggestionsFor('Sent on {day, select, other {Monday}}')).toEqual([]);
});

test('another project lends its texts only to those who may read it', async () => {
  const shop = await openProject([['Other', 'Anderes']]);
  const blog = await openProject([['Use a < b', 'Nimm <b>']], { markup: 'text' });

  expect(await shop.suggestionsFor('Use a < b')).toEqual([]);
  await shop.join(blog);
  expect(await shop.suggestionsFor('Use a < b')).toMatchObject([
    { text: "Nimm '<'b>", project: blog.slug },
  ]);
});

test('exact matches fill a locale as drafts, and replace nothing', async () => {
  const shop = await openProject([['Hello {name}', 'Hallo {name}']]);
  const same = await shop.addKey('same', 'Hello {user}');
  const near = await shop.addKey('near', 'hello {user}');
  const begun = await shop.addKey('begun', 'Hello {user}');
  await shop.translate(begun.id, 'de', 'Servus', 'draft');
  const fill = async (query = '') =>
    (await shop.send('POST', `/translations/de/from-memory${query}`)).body;

  expect(await fill('?dryRun=true')).toEqual({ filled: 1, untranslated: 1 });
  expect(await fill()).toEqual({ filled: 1, untranslated: 1 });
  expect(
    await Promise.all([same, near, begun].map(({ id }) => shop.translation(id, 'de'))),
  ).toMatchObject([
    { text: 'Hallo {user}', state: 'draft', origin: 'memory' },
    { text: null },
    { text: 'Servus' },
  ]);
});

test('a TMX export serves another project, once however often it is imported', async () => {
  const blog = await openProject([['Hello <b>{name}</b>', 'Hallo <b>{name}</b>']]);
  const shop = await openProject([['Other', 'Anderes']]);
  const { body } = await blog.request('GET', '/memory/export?locale=de');
  const files = { 'old.tmx': body.replace('"de"', '"de-DE"').replaceAll('"en"', '"en-GB"') };

  expect((await upload(shop, '/memory/imports', files)).body).toMatchObject({ added: 1, known: 0 });
  expect((await upload(shop, '/memory/imports', files)).body).toMatchObject({ added: 0, known: 1 });
  expect(await shop.suggestionsFor('Hello <b>{user}</b>')).toMatchObject([
    { text: 'Hallo <b>{user}</b>', score: 1, keyName: null },
  ]);
  expect((await shop.send('POST', '/translations/de/from-memory?dryRun=true')).body.filled).toBe(1);
  expect((await shop.send('GET', '/memory/export')).body).toMatch(
    /"de"><seg>Anderes[^]*"de"><seg>Hallo/,
  );
  expect((await shop.send('GET', '/memory')).body).toEqual({
    imported: [{ locale: 'de', texts: 1 }],
  });

  await shop.request('DELETE', '/memory');
  expect(await shop.suggestionsFor('Hello <b>{user}</b>')).toEqual([]);
});

test('a TMX file without the source locale is refused by name', async () => {
  const tmx = '<tmx><body><tu><tuv xml:lang="fr"><seg>Oui</seg></tuv></tu></body></tmx>';

  expect(
    await upload(await createProject(service), '/memory/imports', { 'a.tmx': tmx }),
  ).toMatchObject({
    status: 422,
    body: {
      detail: expect.stringContaining(
        'a.tmx: The file has no text in the source locale, en. It has fr.',
      ),
    },
  });
});
