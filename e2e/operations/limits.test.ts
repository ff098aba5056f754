import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { limits } from '../../core/limits.ts';
import { startServerProcess } from '../../server/testing/index.ts';

// The worker inherits the cap, and a process that passes it dies.
const server = await startServerProcess(
  { NODE_OPTIONS: '--max-old-space-size=160' },
  { built: true },
);

async function post(path, body) {
  const isForm = body instanceof FormData;
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${server.token}`,
      ...(!isForm && { 'content-type': 'application/json' }),
    },
    body: isForm ? body : JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

function importFiles(files) {
  const form = new FormData();
  for (const [path, content] of files) form.append('files', new Blob([content]), path);
  return post('/projects/shop/imports', form);
}

const addKey = (key) => post('/projects/shop/keys', { name: 'key', ...key });
const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const letters = (index) => [...index.toString(10).padStart(3, '0')].map((d) => 'abcdefghij'[d]);

await post('/projects', { slug: 'shop', name: 'Shop', sourceLocale: 'en' });

const DEPTH = 100_000;

test.each([
  ['a key name', () => addKey({ name: 'k'.repeat(3_000_000) }), /16 kB|16,384/],
  ['a message', () => addKey({ source: '{a}'.repeat(1_000_000) }), /64 kB|65,536/],
  ['the nesting of a message', () => addKey({ source: '<b>'.repeat(20_000) }), /20/],
  ['a body', () => addKey({ description: 'd'.repeat(5_000_000) }), /4,194,304/],
  ['the nesting of JSON', () => importFiles([['en.json', '{"a":'.repeat(DEPTH)]]), /64/],
  ['the nesting of YAML', () => importFiles([['en.yml', `a: ${'['.repeat(DEPTH)}`]]), /64/],
  [
    'the nesting of XML',
    () => importFiles([['values/strings.xml', `<resources>${'<a>'.repeat(DEPTH)}`]]),
    /64/,
  ],
  ['a file', () => importFiles([['en.json', Buffer.alloc(limits.fileBytes + 1, ' ')]]), /50 MB/],
  [
    'an unpacked file',
    () => {
      const sheet = new Uint8Array(limits.fileBytes * 4).fill(32);
      const parts = { '[Content_Types].xml': strToU8('<Types/>'), 'xl/worksheets/a.xml': sheet };
      return importFiles([['texts.xlsx', zipSync(parts, { level: 1 })]]);
    },
    /50 MB/,
  ],
  [
    'locales',
    () => importFiles(repeated(501, (n) => [`de-x-${letters(n).join('')}.json`, '{"a":"b"}'])),
    /500/,
  ],
])('past the limit for %s, a small heap suffices to refuse by name', async (_, send, limit) => {
  const answer = await send();

  expect([400, 409, 413, 422], answer.detail).toContain(answer.status);
  expect(answer.detail).toMatch(limit);
});
