import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from './connect.ts';
import { getProject } from './project.ts';

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

const ask = (url, options) => getProject(connect({ url, project: 'shop', token: 't' }, options));

test('a closed port is unreachable', async () => {
  const { url, close } = await serve();
  close();
  await expect(ask(url)).rejects.toThrow(`Cannot reach Localoom at ${url}: nothing is listening`);
});

test('a silent server is given up on after the time-out', async () => {
  const { url } = await serve(() => {});
  await expect(ask(url, { timeoutMs: 50 })).rejects.toThrow('it did not answer in time');
});

test('an answer that breaks off is not taken', async () => {
  const { url } = await serve((_, response) => {
    response.writeHead(200, { 'content-length': 99 }).write('{', () => response.destroy());
  });
  await expect(ask(url)).rejects.toMatchObject({ code: 'unreachable' });
});

test.each([
  [200, { 'content-type': 'text/html' }, '<p>Hello', 'not-localoom'],
  [200, {}, 'OK', 'not-localoom'],
  [200, {}, '', 'not-localoom'],
  [200, { 'content-type': 'application/json' }, '{"ok":true}', 'not-localoom'],
  [404, { 'content-type': 'application/json' }, '{"message":"No"}', 'not-localoom'],
  [301, { location: '/elsewhere' }, '', 'not-localoom'],
  [502, { 'content-type': 'text/html' }, 'Bad Gateway', 'unreachable'],
  [413, { 'content-type': 'text/html' }, 'Too Large', 'too-large'],
])("another server's %i with %j and %j is %s", async (status, headers, body, code) => {
  const { url } = await serve((_, response) => response.writeHead(status, headers).end(body));
  await expect(ask(url)).rejects.toMatchObject({ code, message: expect.stringContaining(url) });
});

test.each([
  [{}, 'set LOCALOOM_URL'],
  [{ url: 'http://localhost' }, 'add "project"'],
  [{ url: 'http://localhost', project: 'shop' }, 'put it in LOCALOOM_TOKEN'],
  [{ url: 'http://localhost', project: 'shop', token: '“a”' }, 'copy the token again'],
])('%j is refused before any request', (settings, advice) => {
  expect(() => connect(settings)).toThrow(advice);
});
