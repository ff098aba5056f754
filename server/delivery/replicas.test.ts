import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createPublishedProject, startServerProcess, startService } from '../testing/index.ts';

const service = await startService();
const other = await startServerProcess({ DATABASE_URL: service.app.config.databaseUrl });

async function atOther(method, path, body) {
  const headers = { authorization: `Bearer ${other.token}`, 'content-type': 'application/json' };
  return (await fetch(other.url + path, { method, headers, body: JSON.stringify(body) })).json();
}

test('a second after a publish, another process serves it', async () => {
  const shop = await createPublishedProject(service);
  const { id } = await shop.addKey('pay', 'Pay');
  const path = `${new URL(shop.cdnUrl).pathname}/messages/en/default.json`;
  await shop.publish();
  await shop.translate(id, 'en', 'Pay now');
  expect(await atOther('GET', path)).toEqual({ pay: 'Pay' });

  await shop.publish();
  await delay(1000);

  expect(await atOther('GET', path)).toEqual({ pay: 'Pay now' });
});

test('publishes at once in two processes get distinct releases, each complete', async () => {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const names = Array.from({ length: 10 }, (_, index) => `key${index}`);
  const publishThere = async () =>
    (await atOther('POST', `/api/v1/projects/${shop.slug}/releases`, {})).number;

  const numbers = await Promise.all(
    names.map(async (name, index) => {
      const { id } = await shop.addKey(name, 'Text');
      await shop.translate(id, 'de', name);
      const number = await (index % 2 ? shop.publish() : publishThere());
      const { body } = await shop.request('GET', `/releases/${number}/snapshot`);
      expect(body.messages.de[id]).toBe(name);
      return number;
    }),
  );

  expect(numbers.sort((a, b) => a - b)).toEqual(names.map((_, index) => index + 1));
  expect(await shop.texts('de')).toEqual(Object.fromEntries(names.map((name) => [name, name])));
});
