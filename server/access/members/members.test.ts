import { expect, test } from 'vitest';
import { createAccount, createProject, startService } from '../../testing/index.ts';
import { requestsTo } from '../../testing/request.ts';

const service = await startService();

async function memberOf({ slug }, role, locales = []) {
  const { user, request } = await createAccount(service, {
    member: { project: slug, role, locales },
  });
  return {
    path: `/members/${user.id}`,
    request,
    send: (method, path, body) => request(method, `/projects/${slug}${path}`, body),
  };
}

test('a locale limit outlasts a promotion to reviewer, and ends with the role developer', async () => {
  const shop = await createProject(service, { locales: ['de'] });
  const { path } = await memberOf(shop, 'translator', ['de']);

  expect((await shop.request('PATCH', path, { role: 'reviewer' })).body.locales).toEqual(['de']);
  expect((await shop.request('PATCH', path, { role: 'developer' })).body.locales).toEqual([]);
});

test('deleting a translator’s only locale does not open the others', async () => {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const key = await shop.addKey('title', 'Title');
  const { send } = await memberOf(shop, 'translator', ['de']);

  await shop.request('DELETE', '/locales/de');

  expect((await send('PUT', `/keys/${key.id}/translations/fr`, { text: 'Titre' })).status).toBe(
    403,
  );
});

test('a removed member’s token loses the project', async () => {
  const shop = await createProject(service);
  const { path, request } = await memberOf(shop, 'developer');
  const { token } = (await request('POST', '/tokens', { name: 'CI' })).body;
  const withToken = requestsTo(service.app, { authorization: `Bearer ${token}` });
  expect((await withToken('GET', `/projects/${shop.slug}`)).status).toBe(200);

  await shop.request('DELETE', path);

  expect((await withToken('GET', `/projects/${shop.slug}`)).status).toBe(404);
});

test('of two owners who leave at the same moment, one stays', async () => {
  const shop = await createProject(service);
  const owners = [await memberOf(shop, 'owner'), await memberOf(shop, 'owner')];

  const answers = await Promise.all(owners.map(({ send, path }) => send('DELETE', path)));

  expect(answers.map(({ status }) => status).sort()).toEqual([204, 409]);
  expect(await shop.list('/members')).toMatchObject([{ role: 'owner' }]);
});

test('a viewer can leave, and the log says so; the last owner cannot', async () => {
  const shop = await createProject(service);
  const [owner, viewer] = [await memberOf(shop, 'owner'), await memberOf(shop, 'viewer')];

  expect((await viewer.send('DELETE', '/membership')).status).toBe(204);
  expect((await owner.send('DELETE', '/membership')).body.code).toBe('last-owner');
  expect((await shop.request('DELETE', '/membership')).body.code).toBe('member-not-found');

  expect((await viewer.send('GET', '')).status).toBe(404);
  expect(await shop.list('/members')).toMatchObject([{ role: 'owner' }]);
  expect((await shop.list('/activity'))[0]).toMatchObject({ action: 'leaveProject' });
});
