import { expect, test } from 'vitest';
import { baseId } from '../../../core/sync/index.ts';
import { createAccount, startService } from '../../testing/index.ts';
import { fileProject } from '../testing.ts';

const service = await startService();

test("a reader's pulls are bounded, and never displace a developer's base", async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': { pay: 'Pay' } });
  const member = { project: shop.path.split('/').at(-1)!, role: 'viewer' } as const;
  const reader = await createAccount(service, { member });
  const contents = Array.from({ length: 151 }, (_, index) => Buffer.alloc(21, index));
  const [own, ...pulled] = contents.map((content) => {
    return { locale: 'en', namespace: 'default', content: content.toString('base64') };
  });

  await service.request('POST', `${shop.path}/sync/bases`, { bases: [own] });
  const stored = await reader.request('POST', `${shop.path}/sync/bases`, { bases: pulled });
  expect(stored.status).toBe(204);

  const bases = contents.map((content) => baseId('en', 'default', content));
  const { body } = await reader.request('POST', `${shop.path}/sync/texts`, { locale: 'en', bases });
  expect(body.namespaces[0].bases).toHaveLength(101);
  expect(body.namespaces[0].bases).toContain(own!.content);
});
