import { expect, test } from 'vitest';
import { limits } from '../../../core/limits.ts';
import { storeBases } from './exchange.ts';

test.each([
  ['many small bases', 45, 10],
  ['large bases', 20, 2_500_000],
])('%s all go out, in requests that the service takes', async (_name, count, bytes) => {
  const bodies = [];
  const service = { slug: 'shop', api: { POST: async (_path, { body }) => bodies.push(body) } };
  const namespaces = Array.from({ length: count }, (_, index) => `part-${index}`);
  const content = new Uint8Array(bytes);

  await storeBases(
    service,
    namespaces.map((namespace) => ({ locale: 'de', namespace, content })),
  );

  expect(bodies.flatMap(({ bases }) => bases.map(({ namespace }) => namespace))).toEqual(
    namespaces,
  );
  for (const body of bodies) {
    expect(body.bases.length).toBeLessThanOrEqual(20);
    expect(JSON.stringify(body).length).toBeLessThan(limits.fileBytes);
  }
});
