import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { formatNames } from '../../../core/formats/index.ts';
import { startService } from '../../testing/index.ts';
import { fileProject } from '../testing.ts';

const service = await startService();
const { request } = service;

const source =
  '{\n\t"zoo": "Z",\n\t"http": {\n\t\t"503": "Busy",\n\t\t"410": "Gone"\n\t},\n\t"a.b": "\\u00e9"\n}';

test('imported files come back byte for byte, faults included', async () => {
  const shop = await fileProject(service);
  const german = '{ // Entwurf\r\n  "a.b": "{kaputt", "zoo": "", "n": 1.0, "x": "1", "x": "2"\r\n}';
  await shop.upload({ 'en.json': source, 'de.json': german });

  expect((await shop.download('locale=en')).body).toBe(source);
  expect((await shop.download('locale=de')).body).toBe(german);
});

test.each(['utf8', 'utf16le'])(
  'a file in %s with a byte order mark keeps both',
  async (encoding) => {
    const shop = await fileProject(service);
    const content = Buffer.from('\uFEFF{"tea": "Thé"}', encoding);

    await shop.upload({ 'fr.json': content });

    expect(await shop.translation('tea', 'fr')).toMatchObject({ text: 'Thé' });
    expect((await shop.download('locale=fr')).rawPayload).toEqual(content);
  },
);

test('an edit and a deleted key change only their lines', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': source });

  await shop.save('http.410', 'en', { text: 'Gone for good' });
  await request('DELETE', await shop.keyPath('zoo'));

  expect((await shop.download('locale=en')).body).toBe(
    source.replace('Gone', 'Gone for good').replace('\t"zoo": "Z",\n', ''),
  );
});

test('XLIFF goes from either version to the other, with its inline elements', async () => {
  const unit =
    '<trans-unit id="a"><source>Hi <x id="WHO"/></source><target state="final">Tag <x id="WHO"/></target></trans-unit>';
  let file = `<xliff version="1.2"><file source-language="en"><body>${unit}</body></file></xliff>`;
  for (const version of ['2.0', '1.2']) {
    const shop = await fileProject(service);
    await shop.upload({ 'de.xlf': file });
    expect(await shop.translation('a', 'de')).toMatchObject({
      text: 'Tag {WHO}',
      state: 'reviewed',
    });
    file = (await shop.download(`locale=de&format=xliff-${version}`)).body;
    expect(file).toContain(`<xliff version="${version}"`);
  }
  expect(file).toMatch(/<target state="final">Tag <x id="WHO"/);
});

test.each(formatNames)('a pseudo-locale is made on request, as %s', async (format) => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': '{"pay": "Pay {name}"}' });

  const query = `locale=qps-Latn&format=${format}&untranslated=fallback`;
  const { rawPayload } = await shop.download(query);

  const files = format === 'xlsx' ? Object.values(unzipSync(rawPayload)) : [rawPayload];
  expect(files.map((file) => strFromU8(file)).join()).toMatch(/\[(Þááýý|\\u00de)/i);
});

test('an export follows the last import', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': '{"a.b": "B"}' });
  await shop.upload({ 'en.json': '{"a": {"b": "B"}}' });
  await shop.upload({ 'en.json': '{"a": {"b": "B"}}' });
  await shop.upload({ 'en.json': '{ "a.b" : "B" }' }, 'dryRun=true');

  expect((await shop.download('locale=en')).body).toBe('{"a": {"b": "B"}}');
  expect((await shop.download('locale=en&structure=flat')).json()).toEqual({ 'a.b': 'B' });
});

test('a locale that was never imported is laid out like the source', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': source });
  await request('POST', `${shop.path}/locales`, { code: 'pt-BR' });
  await shop.save('http.503', 'pt-BR', { text: 'Ocupado' });

  expect((await shop.download('locale=pt_BR')).body).toBe(
    '{\n\t"http": {\n\t\t"503": "Ocupado"\n\t}\n}\n',
  );
});

test('a key and a longer one beside it both survive a nested export', async () => {
  const shop = await fileProject(service);
  const texts = { cart: 'Cart', 'cart.total': 'Total' };
  await shop.upload({ 'en.json': texts });
  expect((await shop.download('locale=en&structure=nested')).json()).toEqual(texts);
});

test('the file is a download whose name cannot break out of its header', async () => {
  const shop = await fileProject(service);
  await shop.upload({ 'en.json': { a: 'A' } }, `namespace=${encodeURIComponent('a/"ü";')}`);

  expect((await shop.download('locale=en')).headers).toMatchObject({
    'content-type': expect.stringMatching(/^application\/json/),
    'content-disposition': `attachment; filename="a-____.en.json"; filename*=UTF-8''a-%22%C3%BC%22%3B.en.json`,
    'x-content-type-options': 'nosniff',
  });
});

test('a project without keys exports an empty file', async () => {
  const shop = await fileProject(service);
  expect((await shop.download('locale=en')).json()).toEqual({});
});

test.each([
  ['locale=fr', 404, 'locale-not-found'],
  ['namespace=c', 404, 'namespace-not-found'],
  ['format=doc', 400, 'invalid-request'],
])('the query "%s" is answered with %i %s', async (query, status, code) => {
  const shop = await fileProject(service);
  await shop.upload({ 'en/a.json': { a: 'A' }, 'en/b.json': { b: 'B' } });
  const response = await shop.download(query);
  expect([response.statusCode, response.json().code]).toEqual([status, code]);
});

function unzipped(response) {
  const files = Object.entries(unzipSync(response.rawPayload));
  return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
}

test('several files come as a zip, named as they were imported or like their neighbours', async () => {
  const shop = await fileProject(service);
  const files = {
    'i18n/en/a.json': '{"a": "A"}',
    'i18n/en/b.json': '{"b": "B"}',
    'i18n/sr@latin/a.json': '{"a": "Ah"}',
  };
  await shop.upload(files);
  await shop.save('b', 'sr-Latn', { text: 'Be' });
  const response = await shop.download();

  expect(response.headers['content-type']).toBe('application/zip');
  expect(Object.keys(unzipped(response))).toEqual([...Object.keys(files), 'i18n/sr@latin/b.json']);
  expect(unzipped(response)).toMatchObject(files);
  expect(
    Object.keys(unzipped(await shop.download('locale=en&locale=sr-Latn&namespace=a'))),
  ).toHaveLength(2);
});

test('no path in a zip leaves its folder', async () => {
  const shop = await fileProject(service);
  await shop.upload({ '../../en.json': { a: 'A' }, '/etc/de.json': { a: 'Ah' } });
  expect(Object.keys(unzipped(await shop.download()))).toEqual(['en.json', 'etc/de.json']);
});

test.each([
  ['', { a: 'CH', b: '' }],
  ['&untranslated=omit', { a: 'CH' }],
  ['&untranslated=empty', { a: 'CH', b: '', c: '' }],
  ['&untranslated=fallback', { a: 'CH', b: 'DE', c: 'C' }],
  ['&untranslated=only', { b: '', c: '' }],
])('untranslated keys with "%s" give %j', async (option, expected) => {
  const shop = await fileProject(service);
  await shop.upload({
    'en.json': { a: 'A', b: 'B', c: 'C' },
    'de.json': { b: 'DE' },
    'de-CH.json': { a: 'CH', b: '' },
  });
  expect((await shop.download(`locale=de-CH${option}`)).json()).toEqual(expected);
});

test('extensions and drafts are listed as losses, in the preview, a header and the zip', async () => {
  const shop = await fileProject(service);
  await request('PATCH', shop.path, { extensions: true });
  await shop.upload({ 'en.json': { a: '{name | upper}', b: 'B' }, 'de.json': {} });
  await shop.save('b', 'de', { text: 'Be', state: 'draft' });

  expect((await request('GET', `${shop.path}/export/preview`)).body.losses).toMatchObject([
    { file: 'en.json', key: 'a', code: 'extension' },
    { file: 'de.json', code: 'drafts' },
  ]);
  const response = await shop.download();
  expect(response.headers['localoom-losses']).toBe('2');
  expect(unzipped(response)['localoom-losses.txt']).toContain('en.json\ten\t"a"');
});

test.each(formatNames)('a project from i18next exports as %s and imports again', async (format) => {
  const shop = await fileProject(service);
  await shop.upload({
    'en.json': { hi: 'Hi {{name}}', box_one: '{{count}} box', box_other: '{{count}} boxes' },
    'pt-BR.json': { hi: 'Olá {{name}}', box_one: '{{count}} caixa', box_other: '{{count}} caixas' },
  });
  const { name, files } = (await request('GET', `${shop.path}/export/preview?format=${format}`))
    .body;
  const { rawPayload } = await shop.download(`format=${format}`);
  const contents = files.length > 1 ? unzipSync(rawPayload) : { [name]: rawPayload };
  const copy = await fileProject(service);
  const uploads = Object.fromEntries(files.map(({ path }) => [path, Buffer.from(contents[path])]));

  expect((await copy.upload(uploads, `format=${format}`)).body).toMatchObject({
    created: { locales: ['pt-BR'], namespaces: ['default'], keys: 2 },
    counts: { broken: 0 },
  });
  expect((await copy.translation('hi', 'pt-BR')).text).toMatch(/^Olá \{(name|0)\}$/);
  expect((await copy.translation('box', 'pt-BR')).text).toMatch(/plural,.* caixa\}.* caixas\}/);
});
