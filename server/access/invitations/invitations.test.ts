import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  createAccount,
  createProject,
  createVisitor,
  secretOf,
  startService,
} from '../../testing/index.ts';

const service = await startService();
const shop = await createProject(service, { locales: ['de', 'pt-BR'] });
const account = { name: 'Guest', password: 'a long enough password' };

async function invite(fields = {}, send = service.request) {
  const input = { email: `${randomUUID()}@example.org`, role: 'translator', ...fields };
  const { status, body } = await send('POST', `/projects/${shop.slug}/invitations`, input);
  return status === 201 ? { ...body, secret: secretOf(body) } : body;
}

const lookUp = ({ secret }) => createVisitor(service)('POST', '/invitation/lookup', { secret });

test('a link creates an account with its role and locales, once', async () => {
  const { secret } = await invite({ locales: ['pt_br'] });
  const visitors = [createVisitor(service), createVisitor(service)];

  const answers = await Promise.all(
    visitors.map((send) => send('POST', '/invitation', { secret, account })),
  );

  const winners = visitors.filter((_, index) => answers[index].status === 200);
  expect(winners).toHaveLength(1);
  expect((await winners[0]('GET', `/projects/${shop.slug}/membership`)).body).toEqual({
    role: 'translator',
    locales: ['pt-BR'],
    permissions: ['read', 'translate'],
  });
  expect((await lookUp({ secret })).body.code).toBe('invalid-link');
});

test('a link does not open an account that exists; its owner accepts it when signed in', async () => {
  const { user, request } = await createAccount(service);
  const { secret } = await invite({ email: user.email.toUpperCase() });
  const { request: someoneElse } = await createAccount(service);

  expect((await someoneElse('POST', '/invitation', { secret, account })).body.code).toBe(
    'account-exists',
  );
  expect((await request('POST', '/invitation', { secret })).status).toBe(200);
  expect(await shop.list('/members')).toContainEqual(expect.objectContaining({ id: user.id }));
  expect(await invite({ email: user.email })).toMatchObject({ code: 'already-member' });
});

test('a link ends when it is replaced, withdrawn or expired', async () => {
  const [replaced, withdrawn, expired] = [await invite(), await invite(), await invite()];
  const replacement = await invite({ email: replaced.email });
  await shop.request('DELETE', `/invitations/${withdrawn.id}`);
  await service.db.accountLink.update({
    where: { id: expired.id },
    data: { expiresAt: new Date(0) },
  });

  const answers = await Promise.all([replaced, withdrawn, expired, replacement].map(lookUp));

  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 200]);
});

test('an owner who is removed cannot come back with a link of their own', async () => {
  const { user, request } = await createAccount(service, {
    member: { project: shop.slug, role: 'owner' },
  });
  const kept = await invite({ role: 'owner' }, request);

  await shop.request('DELETE', `/members/${user.id}`);

  expect((await lookUp(kept)).status).toBe(403);
});

test('another project cannot withdraw an invitation, and it resets no password', async () => {
  const invitation = await invite();
  const blog = await createProject(service);
  const reset = { secret: invitation.secret, password: account.password };

  expect((await blog.request('DELETE', `/invitations/${invitation.id}`)).status).toBe(404);
  expect((await createVisitor(service)('POST', '/password-reset', reset)).status).toBe(403);
});

test.each([
  [{ locales: ['fr'] }, 'The project has no locale fr.'],
  [{ role: 'developer', locales: ['de'] }, 'Only a translator or a reviewer'],
  [{ locale: 'de' }, 'Unrecognized key'],
])('a limit that would not hold is refused: %j', async (fields, detail) => {
  expect((await invite(fields)).detail).toContain(detail);
});

test('an address that keeps trying links is told to wait', async () => {
  const attempt = () =>
    service.app.inject({
      method: 'POST',
      url: '/api/v1/invitation/lookup',
      remoteAddress: '127.0.0.2',
      payload: { secret: 'wrong' },
    });
  for (let count = 0; count < 120; count++) expect((await attempt()).statusCode).toBe(403);

  const refused = await attempt();

  expect(refused.json()).toMatchObject({ status: 429, code: 'too-many-requests' });
  expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
});
