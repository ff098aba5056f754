import { expect, test } from 'vitest';
import { eventually } from '../../testing/eventually.ts';
import { createProject, startService } from '../../testing/index.ts';
import { addReceiver } from '../../testing/receiver.ts';
import { forgetOldSightings, MAX_SIGHTINGS, recordSightings } from './record.ts';
import { REQUESTS_PER_MINUTE } from './routes.ts';

const service = await startService({ LOCALOOM_WEBHOOK_ALLOW_PRIVATE: 'true' });

async function runningShop() {
  const shop = await createProject(service, { locales: ['de'] });
  const url = `${new URL(shop.cdnUrl).pathname}/missing`;
  const post = (path, payload, headers) =>
    service.app.inject({ method: 'POST', url: url + path, payload, headers });
  const unknown = () => shop.list('/reports/missing', { kind: 'unknown', limit: '1000' });
  return { shop, url, post, unknown, report: (...keys) => post('', { keys }) };
}

test('a report is counted, without the query of its page, and announced once', async () => {
  const { shop, report, unknown } = await runningShop();
  await shop.addKey('known', 'Known');
  const receiver = await addReceiver(shop, ['key.missing']);
  const lost = { name: 'lost', locale: 'de_AT', page: 'https://shop.example/cart?mail=a#b' };

  const { statusCode, headers } = await report(lost, lost, { name: 'known', locale: 'de' });
  await report(lost, { ...lost, locale: 'en' });

  expect([statusCode, headers['access-control-allow-origin']]).toEqual([204, '*']);
  expect(await unknown()).toMatchObject([
    { name: 'lost', locale: 'de', count: 3, page: '/cart' },
    { name: 'lost', locale: 'en', count: 1 },
  ]);
  expect(await shop.list(`/webhooks/${receiver.id}/deliveries`)).toHaveLength(1);
  await eventually(() =>
    expect(receiver.received).toMatchObject([{ data: { namespace: 'default', name: 'lost' } }]),
  );
});

test('i18next may post a form, under a language that the project lacks', async () => {
  const { post, unknown } = await runningShop();

  await post('/dev/shop/cart', '__proto__=x&a+b=y', {
    'content-type': 'application/x-www-form-urlencoded',
    referer: 'https://shop.example/cart?token=1',
  });

  const place = { namespace: 'shop/cart', locale: 'en', page: '/cart' };
  expect(await unknown()).toMatchObject([
    { ...place, name: '__proto__' },
    { ...place, name: 'a b' },
  ]);
});

test.each([
  ['', '{', 400],
  ['', '{"keys":[{"name":"a\\u0000","locale":"de"}]}', 400],
  ['', JSON.stringify({ keys: Array(101).fill({ name: 'a', locale: 'de' }) }), 400],
  ['', ' '.repeat(70_000), 413],
  ['/de/default', '"text"', 400],
  ['/de/', '{"a":"b"}', 400],
])('bad report %# is refused', async (path, payload, status) => {
  const { post, unknown } = await runningShop();

  expect((await post(path, payload, { 'content-type': 'text/plain' })).statusCode).toBe(status);
  expect(await unknown()).toEqual([]);
});

test('a full report takes no new key until it has room, and goes on counting', async () => {
  const { shop, report } = await runningShop();
  const project = await shop.row();
  const key = (name) => ({ namespace: 'default', name, locale: 'de' });
  const countOf = async (name) =>
    (await service.db.unknownKey.findFirst({ where: { projectId: project.id, name } }))?.count;
  const many = Array.from({ length: MAX_SIGHTINGS }, (_, index) => key(`k${index}`));
  await recordSightings(service.db, project, many);

  await report(key('k0'), key('late'));
  expect([await countOf('k0'), await countOf('late')]).toEqual([2, undefined]);

  await shop.request('DELETE', '/reports/unknown?namespace=default&name=k1');
  await shop.addKey('k2');
  await forgetOldSightings(service.db);
  await report(key('late'), key('later'));
  expect([await countOf('late'), await countOf('later')]).toEqual([1, 1]);
});

test('one address gets only so many requests a minute', async () => {
  const { url } = await runningShop();
  const send = () =>
    service.app.inject({ method: 'POST', url, payload: {}, remoteAddress: '127.0.0.2' });
  for (let count = 1; count < REQUESTS_PER_MINUTE; count++) await send();

  expect([(await send()).statusCode, (await send()).statusCode]).toEqual([400, 429]);
});
