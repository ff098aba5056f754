import { expect, test } from 'vitest';
import { serveOnLoopback } from '../testing/receiver.ts';
import { isPublicAddress, privateAddressIn } from './address-guard.ts';
import { post } from './post.ts';

// These two tables go to pure functions. Only the loopback receiver below is connected to.
test.each([
  ['0.0.0.0', false],
  ['10.1.2.3', false],
  ['100.64.0.1', false],
  ['127.8.9.1', false],
  ['169.254.10.20', false],
  ['172.31.255.255', false],
  ['192.168.0.1', false],
  ['198.18.0.1', false],
  ['224.0.0.1', false],
  ['255.255.255.255', false],
  ['::', false],
  ['::1', false],
  ['fe80::1%eth0', false],
  ['fd12::1', false],
  ['fec0::1', false],
  ['::ffff:10.0.0.1', false],
  ['::7f00:1', false],
  ['64:ff9b::a00:1', false],
  ['2002:a00:1::', false],
  ['example.org', false],
  ['172.32.0.1', true],
  ['::ffff:172.32.0.1', true],
  ['64:ff9b::ac20:1', true],
  ['2a00:1::1', true],
])('%s is public: %s', (address, isPublic) => {
  expect(isPublicAddress(address)).toBe(isPublic);
});

test.each([
  ['http://2130706433/', '127.0.0.1'],
  ['http://0x7f.1/', '127.0.0.1'],
  ['http://example.org@[::1]/', '::1'],
  ['http://example.org/', undefined],
])('the private address in %s is %s', (url, address) => {
  expect(privateAddressIn(new URL(url))).toBe(address);
});

let requests = 0;
const receiver = await serveOnLoopback((_request, response) => {
  requests++;
  response.writeHead(302, { location: '/elsewhere' }).end('x'.repeat(100_000));
});
const send = (url, allowPrivate) => post({ url, headers: {}, body: '{}', allowPrivate });

test.each(['127.0.0.1', 'localhost'])('a receiver at %s is not connected to', async (host) => {
  const { error } = await send(receiver.replace('127.0.0.1', host), false);

  expect(error).toContain(`${host} is not a public address`);
  expect(requests).toBe(0);
});

test('an allowed receiver can neither redirect nor fill the log', async () => {
  expect(await send(receiver, true)).toEqual({ status: 302, response: 'x'.repeat(500) });
  expect(requests).toBe(1);
});
