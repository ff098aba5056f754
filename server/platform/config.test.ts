import { expect, test } from 'vitest';
import { cdnUrlOf, readConfig } from './config.ts';

test('empty settings get their defaults', () => {
  expect(readConfig({ PORT: '', DATABASE_URL: '', LOCALOOM_ADMIN_TOKEN: ' ' })).toMatchObject({
    publicUrl: 'http://127.0.0.1:4000',
    cdnUrl: 'http://127.0.0.1:4000',
    databaseUrl: undefined,
    adminToken: undefined,
    webhookAllowPrivate: false,
  });
});

test('the CDN URL follows the public URL, without its trailing slash', () => {
  const config = readConfig({ LOCALOOM_PUBLIC_URL: 'https://localoom.example.org/' });

  expect(cdnUrlOf(config, 'key')).toBe('https://localoom.example.org/cdn/key');
});

test.each([
  ['0.0.0.0', 'http://localhost:4000'],
  ['::1', 'http://[::1]:4000'],
])('HOST=%s gives a URL that a browser opens', (HOST, url) => {
  expect(readConfig({ HOST }).publicUrl).toBe(url);
});

test.each([
  ['PORT', '70000'],
  ['DATABASE_URL', 'mysql://root:hidden@db/app'],
  ['LOCALOOM_PUBLIC_URL', 'localhost:4000'],
  ['LOCALOOM_ADMIN_TOKEN', 'hidden words'],
  ['LOCALOOM_WEBHOOK_ALLOW_PRIVATE', 'perhaps'],
  ['LOCALOOM_TRUSTED_PROXIES', '10.0.0.0/33'],
  ['LOCALOOM_LOG_LEVEL', 'loud'],
])('a wrong %s is named, and its value is not repeated', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(`${name} must`);
  expect(() => readConfig({ [name]: value })).not.toThrow(value);
});

test('half of the S3 settings are refused', () => {
  expect(() => readConfig({ LOCALOOM_S3_BUCKET: 'texts' })).toThrow(
    'LOCALOOM_S3_ACCESS_KEY_ID is needed, because LOCALOOM_S3_BUCKET is set.',
  );
});
