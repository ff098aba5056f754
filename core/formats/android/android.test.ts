import { expect, test } from 'vitest';
import { fileAt } from '../testing/files.ts';

const resources = (...lines: string[]) =>
  `<resources>\n${lines.map((line) => `    ${line}\n`).join('')}</resources>\n`;
const english = fileAt('values/strings.xml', 'android', 'en');
const french = fileAt('values-fr/strings.xml', 'android', 'fr');

test('an edit still escapes the apostrophe and keeps the positions', async () => {
  const content = (ready: string, order: string) =>
    `<resources><string name="ready">${ready}</string><string name="order">${order}</string></resources>`;
  const layout = content("<b>C\\'est</b> prêt", '%2$s, %1$s');
  expect(await french.texts(layout)).toEqual({ ready: "<b>C'est</b> prêt", order: '{1}, {0}' });
  expect(await french.edit(layout, { ready: "<b>C'est</b> fini", order: '{1} et {0}' })).toBe(
    content("<b>C\\'est</b> fini", '%2$s et %1$s'),
  );
});

test.each([
  ['\n  two \n words ', 'two words'],
  ['" kept  "\\n\\u00e9\\@', ' kept  \né@'],
  ['<![CDATA[<i>a</i> & b]]>', "'<'i>a'<'/i> & b"],
  ['100% {sure}', "100% '{'sure'}'"],
  ['%d%% of <xliff:g id="all">%2$s</xliff:g>', '{0}% of {1}'],
])('%j reads as %j', async (xml, text) => {
  expect(await english.texts(resources(`<string name="a">${xml}</string>`))).toEqual({ a: text });
});

test('references and untranslatable resources make no key, and stay', async () => {
  const layout = resources(
    '<string name="a" translatable="false">A</string>',
    '<string name="b">@string/a</string>',
  );
  expect(await english.texts(layout)).toEqual({});
  expect((await english.write({}, layout)).text).toBe(layout);
});

test("a translation's links keep their own addresses", async () => {
  const links = (one: string, two: string, host: string) =>
    resources(`<string name="a"><a href="${host}/1">${one}</a> <a href="/2">${two}</a></string>`);
  const source = await english.entries(links('Terms', 'Help', 'en'));
  expect(source[0]!.text).toBe('<a>Terms</a> <a2>Help</a2>');
  const file = fileAt('values-fr/strings.xml', 'android', 'fr', { source });
  expect(await file.edit(links('x', 'y', 'fr'), { a: '<a>CGU</a> <a2>Aide</a2>' })).toBe(
    links('CGU', 'Aide', 'fr'),
  );
});

test('an edited plural changes only the quantities that differ', async () => {
  const plurals = (...items: string[]) =>
    resources('<plurals name="n">', ...items.map((item) => `    ${item}`), '</plurals>');
  const [one, other] = [
    '<item quantity="one">"%d jour"</item>',
    '<item quantity="other">%d jours</item>',
  ];
  const text = '{count, plural, one {{count} jour} many {# de jours} other {{count} jours}}';
  expect(await french.edit(plurals(one!, other!), { n: text })).toBe(
    plurals(one!, '<item quantity="many">%d de jours</item>', other!),
  );
});

test('a new array is complete, so that its indexes hold', async () => {
  const array = (...items: string[]) =>
    resources(
      '<string-array name="days">',
      ...items.map((item) => `    <item>${item}</item>`),
      '</string-array>',
    );
  const model = array('Mon', '@string/tue', 'Wed');
  const file = fileAt('values-fr/strings.xml', 'android', 'fr', {
    source: await english.entries(model),
    model,
  });
  expect((await file.write({ 'days.0': null, 'days.2': 'mer' })).text).toContain(
    array('Mon', '@string/tue', 'mer'),
  );
});

test('ICU from another format is converted, and what is lost is listed', async () => {
  const source = {
    'Hello, you': ' @{who} has 5% of {what}',
    cart: '{who}: {n, plural, =0 {none} one {# item} other {# items}}',
  };
  const { text, losses } = await fileAt('values/strings.xml', 'android', 'en', { source }).write(
    source,
  );
  expect(text).toContain(
    resources(
      '<string name="Hello_you">\\u0020@%1$s has 5%% of %2$s</string>',
      '<plurals name="cart">',
      '    <item quantity="one">%1$s: %2$d item</item>',
      '    <item quantity="other">%1$s: %2$d items</item>',
      '</plurals>',
    ),
  );
  expect(losses).toEqual(['Hello, you key-name', 'cart plural-form']);
});

test('a string and a plural may share a name', async () => {
  const content = resources(
    '<string name="a">A</string>',
    '<plurals name="a"><item quantity="other">B</item></plurals>',
  );
  expect(await english.texts(content)).toEqual({
    a: 'A',
    'a@plurals': '{count, plural, other {B}}',
  });
});
