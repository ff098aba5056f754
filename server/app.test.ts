import { expect, test } from 'vitest';
import { startService } from './testing/index.ts';

const { app, request, listen } = await startService();
const { body: document } = await request('GET', '/openapi.json', undefined, {
  authorization: undefined,
});
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
);

test('every operation has a summary, a tag, an ID of its own and a described success', () => {
  const incomplete = operations.filter(
    ({ summary, tags, operationId, responses }) =>
      !summary ||
      !tags?.length ||
      !operationId ||
      !Object.keys(responses).some((status) => status < '400'),
  );

  expect(incomplete.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

test('every reference in the OpenAPI document resolves', () => {
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"(.+?)"/g)];
  const named = new Set(
    references.map(([, target]) => target.replace('#/components/schemas/', '')),
  );

  expect([...named].sort()).toEqual(Object.keys(document.components.schemas).sort());
});

test('errors and the need for a token are documented', () => {
  const { post: createToken } = document.paths['/tokens'];

  expect(createToken.responses[401].content).toEqual({
    'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
  });
  expect(createToken.security ?? document.security).toContainEqual({ token: [] });
  expect(document.paths['/session'].post.security).toEqual([]);
});

test('pages run only their own scripts, and CDN paths carry no such policy', async () => {
  const page = await app.inject('/docs');
  const cdn = await app.inject('/cdn/unknown/index.json');

  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toContain("script-src 'self';");
  expect(cdn.headers).not.toHaveProperty('content-security-policy');
  expect(cdn.headers['cross-origin-resource-policy']).toBe('cross-origin');
});

test('with PORT=0, the public URL has the port that was chosen', async () => {
  expect(await listen()).toBe(app.config.publicUrl);
});
