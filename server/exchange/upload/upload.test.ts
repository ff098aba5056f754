import { expect, test } from 'vitest';
import { limits } from '../../../core/limits.ts';
import { startService } from '../../testing/index.ts';
import { fileProject, formOf } from '../testing.ts';

const service = await startService();
const shop = await fileProject(service);
const url = `${await service.listen()}/api/v1${shop.path}/imports`;

async function send(body, type) {
  const headers = {
    authorization: `Bearer ${service.token}`,
    ...(type && { 'content-type': type }),
  };
  const response = await fetch(url, { method: 'POST', headers, body });
  return { status: response.status, ...(await response.json()) };
}

function withField(name, value) {
  const form = formOf({ 'en.json': { a: 'A' } });
  form.append(name, value);
  return form;
}

const multipart = 'multipart/form-data; boundary=b';
const fileStart = (name) =>
  `--b\r\nContent-Disposition: form-data; name="f"; filename="${name}"\r\n\r\n`;

test.each([
  ['a JSON body', '{}', 'application/json', 415, 'not-multipart'],
  ['no boundary', 'x', 'multipart/form-data', 400, 'invalid-multipart'],
  ['a body that is cut off', `${fileStart('en.json')}{}`, multipart, 400, 'invalid-multipart'],
  ['no file', '--b--\r\n', multipart, 400, 'no-files'],
  ['no file name', `${fileStart('')}{}\r\n--b--\r\n`, multipart, 400, 'invalid-file-name'],
  ['a NUL in a name', formOf({ 'a\0/en.json': {} }), undefined, 400, 'invalid-file-name'],
  ['an option as a field', withField('dryRun', 'true'), undefined, 400, 'unknown-field'],
  [
    'options that are no JSON',
    withField('fileOptions', '['),
    undefined,
    400,
    'invalid-file-options',
  ],
  [
    'options for another file',
    withField('fileOptions', '[{"path": "de.json"}]'),
    undefined,
    400,
    'invalid-file-options',
  ],
])('%s is refused', async (_name, body, type, status, code) => {
  expect(await send(body, type)).toMatchObject({ status, code });
  expect(await service.db.key.count()).toBe(0);
});

test('a file past the limit is refused by name', async () => {
  const answer = await send(formOf({ 'en.json': Buffer.alloc(limits.fileBytes + 1, ' ') }));
  expect(answer).toMatchObject({ status: 413, detail: expect.stringMatching(/en\.json.*50 MB/) });
});

test('more files than multipart parsers usually allow come in one request', async () => {
  const files = Array.from({ length: 1100 }, (_, index) => [`en/größe-${index}.json`, {}]);
  const { created } = await send(formOf(Object.fromEntries(files)));
  expect(created.namespaces).toHaveLength(1100);
  expect(created.namespaces[0]).toBe('größe-0');
});

test('a body that is cut off in a file on its way to the disk is refused', async () => {
  const inMemory = `${fileStart('en.json')}{}${' '.repeat(5_000_000)}\r\n`;

  const answer = await send(`${inMemory}${fileStart('de.json')}{}`, multipart);

  expect(answer).toMatchObject({ status: 400, code: 'invalid-multipart' });
});

test('a file past the limit is refused on its way to the disk too', async () => {
  const files = { 'en.json': ' '.repeat(5_000_000), 'de.json': Buffer.alloc(limits.fileBytes + 1) };

  const answer = await send(formOf(files));

  expect(answer).toMatchObject({ status: 413, detail: expect.stringMatching(/de\.json.*50 MB/) });
});
