// Tries every route of the OpenAPI document as every kind of caller. What each may do is stated
// here by method and path, from docs/teams.md, and never read from a route's own permission.
import { expect, test } from 'vitest';
import { createAccount, createProject, startService } from '../testing/index.ts';
import { requestsTo } from '../testing/request.ts';

const LADDER = [
  'nobody',
  'stranger',
  'viewer',
  'translator',
  'reviewer',
  'developer',
  'owner',
  'admin',
];

/** The lowest caller that a route lets in. The first match counts; … stands for a project. */
const POLICY: [RegExp, string][] = [
  [/^\w+ \/(setup|sso|invitation|password-reset)(\/|$)/, 'nobody'],
  [/^(POST|DELETE) \/session$/, 'nobody'],
  [/^\w+ \/(session|account|tokens)(\/|$)/, 'stranger'],
  [/^GET \/(projects|formats)$/, 'stranger'],
  [/^\w+ \//, 'admin'],

  [/^\w+ …\/(invitations|webhooks)/, 'owner'],
  [/^GET …/, 'viewer'],
  [/^DELETE …\/membership$/, 'viewer'],
  [/^\w+ …\/machine-provider/, 'owner'],
  [/^\w+ …\/machine-jobs/, 'translator'],
  [/^POST …\/sync\//, 'viewer'],
  [/^\w+ …(\/members.*)?$/, 'owner'],
  [/^\w+ …\/keys\/\{id\}\/translations\//, 'translator'],
  [/^\w+ …\/(translations\/|keys\/\{id\}\/comments)/, 'translator'],
  [/^\w+ …\/glossary\/\{id\}\/translations\//, 'translator'],
  [/^\w+ …\/glossary(\/\{id\})?$/, 'reviewer'],
  [/^\w+ …/, 'developer'],
];

const service = await startService();
const shop = await createProject(service, { locales: ['de', 'fr'] });
const blog = await createProject(service);
const key = await shop.addKey('title', 'Title');

const routes = Object.entries(service.app.swagger().paths).flatMap(([path, operations]) =>
  Object.keys(operations).map((verb) => {
    const method = verb.toUpperCase();
    const name = `${method} ${path.replace('/projects/{slug}', '…')}`;
    const [, lowest] = POLICY.find(([pattern]) => pattern.test(name));
    return { name, method, path, lowest, inProject: name.includes('…') };
  }),
);

async function outcomes(send, list, locale = 'de') {
  const found = {};
  for (const { name, method, path } of list) {
    const url = path
      .replace('{slug}', shop.slug)
      .replace('{locale}', locale)
      .replace('keys/{id}', `keys/${key.id}`)
      .replace(/\{.+?\}/g, '999');
    // The body is malformed, so that a permitted request changes nothing.
    const { status, body } = await send(method, url, method === 'GET' ? undefined : '{');
    if (status === 401) found[name] = 'must sign in';
    else if (status === 403) found[name] = 'forbidden';
    else if (body.code === 'project-not-found') found[name] = 'no such project';
    else found[name] = status >= 500 ? 'server error' : 'let in';
  }
  return found;
}

function expected(list, outcomeOf) {
  return Object.fromEntries(list.map((route) => [route.name, outcomeOf(route)]));
}

const reaches = (caller, { lowest }) => LADDER.indexOf(caller) >= LADDER.indexOf(lowest);

async function member(role, { project = shop, locales = [] } = {}) {
  return (await createAccount(service, { member: { project: project.slug, role, locales } }))
    .request;
}

test('nobody gets only to the ways in', async () => {
  expect(await outcomes(requestsTo(service.app, {}), routes)).toEqual(
    expected(routes, (route) => (reaches('nobody', route) ? 'let in' : 'must sign in')),
  );
});

test("to another project's owner, the project does not exist", async () => {
  const send = await member('owner', { project: blog });

  expect(await outcomes(send, routes)).toEqual(
    expected(routes, (route) => {
      if (route.inProject) return 'no such project';
      return reaches('stranger', route) ? 'let in' : 'forbidden';
    }),
  );
  expect((await send('GET', '/projects')).body.items).toMatchObject([{ slug: blog.slug }]);
});

test.each(LADDER.slice(2))('the %s gets exactly as far as the role reaches', async (role) => {
  const send =
    role === 'admin' ? (await createAccount(service, { admin: true })).request : await member(role);

  expect(await outcomes(send, routes)).toEqual(
    expected(routes, (route) => (reaches(role, route) ? 'let in' : 'forbidden')),
  );
});

test.each(['translator', 'reviewer'])('a %s of German changes nothing in French', async (role) => {
  const changes = routes.filter(
    ({ method, path }) => method !== 'GET' && path.includes('{locale}'),
  );

  expect(changes).not.toEqual([]);
  expect(await outcomes(await member(role, { locales: ['de'] }), changes, 'fr')).toEqual(
    expected(changes, () => 'forbidden'),
  );
});

test("an admin's read-only token for one project reads it, and does no more", async () => {
  const { request } = await createAccount(service, { admin: true });
  const { body } = await request('POST', '/tokens', {
    name: 'CI',
    project: shop.slug,
    scopes: ['read'],
  });
  const guarded = routes.filter(({ lowest }) => !['nobody', 'stranger'].includes(lowest));
  const onlyReads = ({ name, lowest }) => lowest === 'viewer' && name !== 'DELETE …/membership';

  expect(
    await outcomes(requestsTo(service.app, { authorization: `Bearer ${body.token}` }), guarded),
  ).toEqual(expected(guarded, (route) => (onlyReads(route) ? 'let in' : 'forbidden')));
});

test('no route changes anything with a cookie for a page of another site', async () => {
  const { request } = await createAccount(service, { admin: true });
  const fromElsewhere = (...call) => request(...call, { 'sec-fetch-site': 'cross-site' });
  const changes = routes.filter(({ method }) => method !== 'GET');

  expect(await outcomes(fromElsewhere, changes)).toEqual(expected(changes, () => 'forbidden'));
});
