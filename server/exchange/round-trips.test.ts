// A file of each format, from the import to what ships and what an export gives back.
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { startService } from '../testing/index.ts';
import { type FileProject, fileProject, type Files } from './testing.ts';

const service = await startService();

async function imported(files: Files, query?: string): Promise<FileProject> {
  const shop = await fileProject(service);
  expect((await shop.upload(files, query)).status).toBe(200);
  return shop;
}

async function keyNames({ path }: FileProject): Promise<string[]> {
  return (await service.request('GET', `${path}/keys`)).body.items.map(({ name }) => name);
}

async function shipped({ path }: FileProject, locale: string): Promise<Record<string, string>> {
  await service.request('POST', `${path}/releases`, {});
  const { pathname } = new URL((await service.request('GET', path)).body.cdnUrl);
  return (await service.app.inject(`${pathname}/messages/${locale}/default.json`)).json();
}

function shown(text: string | undefined, locale: string, counts: number[]): unknown[] {
  return counts.map((count) => new IntlMessageFormat(text!, locale).format({ count }));
}

/** For a locale without an imported file, so that nothing can be copied from one. */
async function writtenAnew(shop: FileProject, from: string, to: string): Promise<string> {
  await service.request('POST', `${shop.path}/locales`, { code: to });
  for (const name of await keyNames(shop)) {
    await shop.save(name, to, { text: (await shop.translation(name, from)).text });
  }
  return (await shop.download(`locale=${to}`)).body;
}

test('JSON keeps its order, tabs, numeric and dotted keys, escapes and last line', async () => {
  const file =
    '{\n\t"zoo": "Z",\n\t"http": {\n\t\t"503": "Busy",\n\t\t"410": "Gone"\n\t},\n\t"a.b": "\\u00e9"\n}';
  const shop = await imported({ 'en.json': file });
  expect((await shop.download()).body).toBe(file);
  await shop.save('http.410', 'en', { text: 'Away' });
  expect((await shop.download()).body).toBe(file.replace('Gone', 'Away'));
});

test("i18next's forms are one key, and get their suffixes back", async () => {
  const forms = { box_zero: 'Empty', box_one: '{{count}} box', box_other: '{{count}} boxes' };
  const shop = await imported({ 'en.json': forms });
  const { box, ...others } = await shipped(shop, 'en');
  expect([shown(box, 'en', [0, 1, 2]), others]).toEqual([['Empty', '1 box', '2 boxes'], {}]);
  expect(JSON.parse(await writtenAnew(shop, 'en', 'de'))).toEqual(forms);
});

test("i18next's apostrophes and single braces ship as text", async () => {
  const shop = await imported(
    {
      'en.json': { open: 'Open {{thing}}' },
      'fr.json': { open: "Ouvrir l'{{thing}} {maintenant}" },
    },
    'format=i18next',
  );
  const message = new IntlMessageFormat((await shipped(shop, 'fr')).open!, 'fr');
  expect(message.format({ thing: 'album' })).toBe("Ouvrir l'album {maintenant}");
});

test("vue-i18n's three forms ship for none, one and more", async () => {
  const shop = await imported({ 'en.json': { apples: 'no apples | one apple | {count} apples' } });
  const { apples } = await shipped(shop, 'en');
  expect(shown(apples, 'en', [0, 1, 5])).toEqual(['no apples', 'one apple', '5 apples']);
});

test("gettext's contexts are two keys, and come back", async () => {
  const units =
    'msgctxt "verb"\nmsgid "Book"\nmsgstr "Buchen"\n\nmsgctxt "noun"\nmsgid "Book"\nmsgstr "Buch"\n';
  const shop = await imported({ 'de.po': units });
  expect(await keyNames(shop)).toEqual(['verb|Book', 'noun|Book']);
  expect(await writtenAnew(shop, 'de', 'de-AT')).toContain(units);
});

test('a fuzzy text does not ship, and an obsolete one makes no key', async () => {
  const shop = await imported({
    'de.po': '#, fuzzy\nmsgid "Pay"\nmsgstr "Spielen"\n\n#~ msgid "Old"\n#~ msgstr "Alt"\n',
  });
  expect(await shop.translation('Pay', 'de')).toMatchObject({ text: 'Spielen', state: 'draft' });
  expect(await shipped(shop, 'de')).toEqual({ Pay: 'Pay' });
});

test("gettext's forms ship by the header's formula, and get their three slots back", async () => {
  const formula =
    'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';
  const header = `msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=(${formula});\\n"\n\n`;
  const unit = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] "A"\nmsgstr[1] "B"\nmsgstr[2] "C"\n';
  const shop = await imported({ 'ru.po': header + unit });
  const { file } = await shipped(shop, 'ru');
  expect(shown(file, 'ru', [1, 21, 2, 34, 0, 5, 11]).join('')).toBe('AABBCCC');
  expect((await writtenAnew(shop, 'ru', 'ru-KZ')).endsWith(unit)).toBe(true);
});

test('YAML retypes nothing, and an export quotes what YAML 1.1 would', async () => {
  const shop = await imported({ 'no.yml': 'no:\n  on: På\n  version: 1.10\n' });
  expect((await shop.translation('on', 'no')).text).toBe('På');
  expect((await shop.translation('version', 'no')).text).toBe('1.10');
  const exported = (await shop.download('locale=no')).body.replaceAll('"', "'");
  expect(exported).toBe("'no':\n  'on': På\n  version: '1.10'\n");
});

test("XLIFF's spaces survive import, edit and export", async () => {
  const file =
    '<xliff version="1.2"><file source-language="en" target-language="fr" datatype="plaintext" original="app"><body><trans-unit id="b"><source> Balance </source><target> Solde </target></trans-unit></body></file></xliff>';
  const shop = await imported({ 'fr.xlf': file });
  expect((await shop.translation('b', 'fr')).text).toBe(' Solde ');
  await shop.save('b', 'fr', { text: ' Reste ' });
  expect((await shop.download('locale=fr')).body).toBe(file.replace('Solde', 'Reste'));
});

test("Android's apostrophes and positions survive an edit", async () => {
  const file = (end: string) =>
    `<resources><string name="ready"><b>C\\'est</b> prêt${end}</string><string name="order">%2$s, %1$s${end}</string></resources>`;
  const shop = await imported({ 'values-fr/strings.xml': file('') });
  for (const name of ['ready', 'order']) {
    await shop.save(name, 'fr', { text: `${(await shop.translation(name, 'fr')).text}!` });
  }
  expect((await shop.download('locale=fr')).body).toBe(file('!'));
});

test("a table's cells stay text, below a title and between semicolons", async () => {
  const file = 'Shop texts\r\n\r\nKey;EN;de\r\nsum;=1+1;"Zeile 1\nZeile 2"\r\nzip;00123;\r\n';
  const shop = await imported({ 'texts.csv': file });
  expect(await shipped(shop, 'en')).toEqual({ sum: '=1+1', zip: '00123' });
  expect(await shipped(shop, 'de')).toEqual({ sum: 'Zeile 1\nZeile 2', zip: '00123' });
  expect((await shop.download()).body).toBe(file);
});
