import { expect, test } from 'vitest';
import { eventually } from '../testing/eventually.ts';
import { createPublishedProject, startService } from '../testing/index.ts';
import { addReceiver, serveOnLoopback } from '../testing/receiver.ts';

const service = await startService({
  LOCALOOM_WEBHOOK_ALLOW_PRIVATE: 'true',
  LOCALOOM_LOG_LEVEL: 'silent',
});
await service.listen();

async function publishedShop() {
  const shop = await createPublishedProject(service, { locales: ['de', 'de-CH', 'fr'] });
  const { id } = await shop.addKey('pay', 'Pay', { namespace: 'shop/ä b' });
  await shop.publish();
  const deliveries = (receiver) => shop.list(`/webhooks/${receiver.id}/deliveries`);
  const settled = (receiver) =>
    eventually(async () => {
      const log = await deliveries(receiver);
      expect(log.map(({ status }) => status)).not.toContain('pending');
      return log;
    });
  return { shop, id, deliveries, settled };
}

test('a publish announces each locale that changed, with URLs that serve it', async () => {
  const { shop, id, settled } = await publishedShop();
  const locales = await addReceiver(shop, ['locale.published']);
  const releases = await addReceiver(shop, ['release.published']);

  await shop.translate(id, 'de', 'Zahlen');
  await shop.publish();
  await Promise.all([settled(locales), settled(releases)]);

  expect(locales.received.map(({ data }) => data.locale).sort()).toEqual(['de', 'de-CH']);
  const [{ data }] = locales.received;
  expect(data).toMatchObject({ project: shop.slug, release: 2, changes: 1 });
  expect(await (await fetch(data.urls.messages['shop/ä b'])).json()).toEqual({ pay: 'Zahlen' });
  expect(releases.received).toMatchObject([
    { type: 'release.published', data: { release: 2, changes: { de: 1, 'de-CH': 1 } } },
  ]);
});

test('a rollback is announced like a publish', async () => {
  const { shop, id, settled } = await publishedShop();
  await shop.translate(id, 'fr', 'Payer');
  await shop.publish();
  const receiver = await addReceiver(shop, ['locale.published']);

  await shop.rollBack(1);
  await settled(receiver);

  expect(receiver.received).toMatchObject([{ data: { locale: 'fr', release: 3, rollbackTo: 1 } }]);
});

test('a publish that fails at its commit sends nothing', async () => {
  const { shop, id, deliveries, settled } = await publishedShop();
  const receiver = await addReceiver(shop, ['locale.published', 'release.published']);
  await shop.translate(id, 'fr', 'Payer');
  await service.db.$executeRaw`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'full'; END $$`;
  await service.db.$executeRaw`
    CREATE CONSTRAINT TRIGGER refuse AFTER INSERT ON webhook_deliveries INITIALLY DEFERRED
    FOR EACH ROW EXECUTE FUNCTION refuse()`;

  expect((await shop.request('POST', '/releases')).status).toBe(500);
  await service.db.$executeRaw`DROP FUNCTION refuse CASCADE`;

  expect(await deliveries(receiver)).toEqual([]);
  await shop.publish();
  await settled(receiver);
  expect(receiver.received.map(({ data }) => data.release)).toEqual([2, 2]);
});

test('a 410 switches the webhook off, and a person can send the delivery again', async () => {
  const { shop, settled } = await publishedShop();
  const receiver = await addReceiver(shop, ['release.published'], [410]);
  await shop.publish();
  const [failed] = await settled(receiver);
  await shop.publish();

  expect(failed).toMatchObject({ attempts: [{ status: 410, response: 'Answered 410' }] });
  expect(await shop.list('/webhooks')).toMatchObject([
    { enabled: false, lastDelivery: { status: 'failed' } },
  ]);

  await shop.request('POST', `/webhooks/${receiver.id}/deliveries/${failed.id}/redeliver`);

  expect(await settled(receiver)).toMatchObject([
    { status: 'delivered', attempts: [{ status: 200 }, { status: 410 }] },
  ]);
  expect(receiver.received.map(({ id }) => id)).toEqual([failed.messageId, failed.messageId]);
});

test('after a rotation both secrets verify, until the old one runs out', async () => {
  const { shop, settled } = await publishedShop();
  const receiver = await addReceiver(shop, ['key.missing']);
  const old = receiver.secret;
  const { body } = await shop.request('POST', `/webhooks/${receiver.id}/rotate-secret`);
  async function testWith(secret) {
    receiver.secret = secret;
    await shop.request('POST', `/webhooks/${receiver.id}/test`);
    return (await settled(receiver))[0].status;
  }

  expect([await testWith(old), await testWith(body.secret)]).toEqual(['delivered', 'delivered']);
  await service.db.webhook.updateMany({ data: { previousSecretUntil: new Date(0) } });
  expect([await testWith(old), await testWith(body.secret)]).toEqual(['failed', 'delivered']);
  expect(JSON.stringify(await shop.list('/webhooks'))).not.toContain('whsec_');
});

test('a webhook is out of reach from another project', async () => {
  const [{ shop }, { shop: other }] = [await publishedShop(), await publishedShop()];
  const path = `/webhooks/${(await addReceiver(shop, ['key.missing'])).id}`;

  for (const call of [
    ['PATCH', path, { enabled: false }],
    ['DELETE', path],
    ['POST', `${path}/rotate-secret`],
    ['POST', `${path}/test`],
    ['GET', `${path}/deliveries`],
  ]) {
    expect((await other.request(...call)).body.code).toBe('webhook-not-found');
  }
  expect(await shop.list('/webhooks')).toMatchObject([{ enabled: true }]);
});

test('by default, a private address is refused with the setting that allows it', async () => {
  const shop = await createPublishedProject(await startService());
  const url = await serveOnLoopback((_request, response) => response.end());
  const add = (url) => shop.request('POST', '/webhooks', { url, events: ['key.missing'] });

  expect((await add(url)).body).toMatchObject({
    code: 'private-address',
    detail: expect.stringContaining('LOCALOOM_WEBHOOK_ALLOW_PRIVATE'),
  });
  expect((await add(url.replace('http', 'ftp'))).body.detail).toContain('http or https');
});
