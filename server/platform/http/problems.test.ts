import { expect, test } from 'vitest';
import { z } from 'zod';
import { afterFile, createDatabase } from '../../testing/index.ts';
import { requestsTo } from '../../testing/request.ts';
import { createServer, openDb, readConfig } from '../index.ts';

const db = openDb(await createDatabase());
const app = createServer(readConfig({ LOCALOOM_LOG_LEVEL: 'silent' }), db);
const body = z.object({ items: z.array(z.object({ count: z.int() })) });
app.post('/api/v1/typed', { schema: { body }, bodyLimit: 100 }, () => 'fine');
app.post('/api/v1/echo/:name', (request) => request.body);
app.post('/api/v1/users', (request) => db.user.create({ data: request.body }));
app.get('/api/v1/users/:id', (request) => db.user.findMany({ where: { id: +request.params.id } }));
app.get('/api/v1/raw/:id', (request) => db.$queryRaw`SELECT ${+request.params.id}::int`);
app.get('/api/v1/crash', () => Promise.reject(new Error('hidden')));
const url = await app.listen({ host: '127.0.0.1', port: 0 });
afterFile(() => app.close().then(() => db.$disconnect()));

const request = requestsTo(app, {});
const user = { email: 'admin@example.org', name: 'Admin' };
await request('POST', '/users', user);

test.each([
  ['an unknown path', ['GET', '/nothing?a=b'], 404, 'There is no GET /api/v1/nothing.'],
  ['a bad escape', ['GET', '/users/%E0%A4%A'], 400, 'not a valid url'],
  ['malformed JSON', ['POST', '/typed', '{"a":1,}'], 400, 'position 7'],
  ['Latin-1', ['POST', '/typed', Buffer.from('"é"', 'latin1')], 400, 'UTF-8'],
  ['no body', ['POST', '/typed'], 400, 'body.items: Required.'],
  ['a wrong type', ['POST', '/typed', { items: [{ count: 'x' }] }], 400, 'body.items.0.count'],
  ['a long body', ['POST', '/typed', { text: 'x'.repeat(100) }], 413, 'limit of 100 bytes'],
  ['XML', ['POST', '/typed', '<a/>', { 'content-type': 'text/xml' }], 415, 'text/xml'],
  ['NUL in a path', ['POST', '/echo/a%00', {}], 400, 'params.name holds a NUL'],
  ['NUL in a query', ['POST', '/echo/a?q=%00', {}], 400, 'query.q holds a NUL'],
  ['NUL in a name', ['POST', '/echo/a', { 'a\0': 1 }], 400, 'holds a NUL'],
  ['a lone surrogate', ['POST', '/echo/a', { a: ['x\ud800'] }], 400, 'body.a.0 holds half'],
  ['NUL beside a field named pipe', ['POST', '/echo/a', { pipe: '\0' }], 400, 'body.pipe'],
  ['deep nesting', ['POST', '/echo/a', '['.repeat(1e5) + ']'.repeat(1e5)], 400, '64 levels'],
  ['a duplicate', ['POST', '/users', user], 409, 'email'],
  ['a number past 32 bits', ['GET', '/users/3000000000'], 400, 'out of range'],
  ['a number past 32 bits in SQL', ['GET', '/raw/3000000000'], 400, 'out of range'],
  ['a fault of ours', ['GET', '/crash'], 500, 'Its log has the cause'],
])('%s is a problem that names the cause', async (_name, call, status, detail) => {
  expect(await request(...call)).toMatchObject({
    status,
    headers: { 'content-type': expect.stringContaining('application/problem+json') },
    body: { status, code: expect.any(String), detail: expect.stringContaining(detail) },
  });
});

test('a byte order mark, emoji and the name __proto__ are ordinary', async () => {
  const json = '{"__proto__":{"a":"😀"},"constructor":{"prototype":1}}';

  expect(String((await request('POST', '/echo/a', `\ufeff${json}`)).bytes)).toBe(json);
});

test('the longest key name fits into a URL, and far more is a problem', async () => {
  const get = (length) => fetch(`${url}/api/v1/users/1?name=${'é'.repeat(length)}`);

  expect((await get(8192)).status).toBe(200);
  expect(await (await get(17_000)).json()).toMatchObject({ code: 'headers-too-large' });
});
