import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { fileAt } from '../testing/files.ts';
import { lacks, run } from '../testing/programs.ts';

const german = fileAt('messages_de.properties', 'properties', 'de');

test.each([
  ['a\\ b\\:c : one \\\n    two\\u00e9\\n', { 'a b:c': 'one twoé\n' }],
  ['! note \\\na\tb=c\nbare', { a: 'b=c', bare: '' }],
  ["a=It''s {0} '{'x'}'\nb=It's ${x} 5%", { a: "It's {0} '{'x'}'", b: "It's $'{'x'}' 5%" }],
  ['a=%2$s of %1$.1f%%', { a: '{1} of {0, number, ::.0}%' }],
  [
    'a={0,choice,0#none|1#one|1<{0} many}',
    { a: '{0, plural, =0 {none} =1 {one} other {{0} many}}' },
  ],
])('%j reads as %j', async (content, texts) => {
  expect(await german.texts(content)).toEqual(texts);
});

test('an edit changes only its value, and a new key follows the one before it', async () => {
  const layout = "# Shop\r\na : eins \\\r\n  zwei\r\nb : l'\\u00e9 {0}\r\nz : Ende";
  expect(
    (await german.write({ a: 'eins zwei', b: "d'ü {0}", c: ' neu', z: 'Ende' }, layout)).text,
  ).toBe("# Shop\r\na : eins \\\r\n  zwei\r\nb : d''\\u00FC {0}\r\nc : \\ neu\r\nz : Ende");
});

test('Latin-1 stays Latin-1, and UTF-8 stays unescaped', async () => {
  const latin1 = await german.write({ a: 'Tür', b: 'ö €' }, Buffer.from('a=Tür\nb=x\n', 'latin1'));
  expect(latin1.bytes.toString('latin1')).toBe('a=Tür\nb=ö \\u20AC\n');
  expect(await german.edit('a=Tür\nb=x\n', { b: '€' })).toBe('a=Tür\nb=€\n');
});

test('a file that is taken for Latin-1 gets a warning at its first such letter', async () => {
  const { problems } = await german.read(Buffer.from('a=1\nb=Tür\n', 'latin1'));
  expect(problems).toMatchObject([
    { code: 'assumed-encoding', severity: 'warning', line: 2, column: 4 },
  ]);
});

test('a broken pattern is written as it came, and listed', async () => {
  expect(await german.write({ a: '{0,Zahl}' })).toMatchObject({
    text: 'a={0,Zahl}\n',
    losses: ['a broken-message'],
  });
});

test('a broken escape is refused with its place', async () => {
  await expect(german.read('a=1\nb=C:\\users')).rejects.toThrow(
    'messages_de.properties:2:5: A \\u escape',
  );
});

test.skipIf(lacks('java'))(
  'ICU from another format means the same to Java',
  { timeout: 60_000 },
  async () => {
    const source = {
      '#a = b': " It's 😀\\",
      cart: "{who}'s '{'cart'}': {n, plural, =0 {empty} one {one | only} other {# of Ada's}}",
      who: '{g, select, f {She} other {They}}',
    };
    const { bytes, losses } = await fileAt('messages.properties', 'properties', 'en', {
      source,
    }).write(source);
    const shown = run(
      'java',
      [fileURLToPath(new URL('fixtures/Show.java', import.meta.url))],
      bytes,
    );
    expect(shown.toString().split(/\r?\n/)).toEqual([
      "#a = b ->  It's 😀\\",
      "cart -> Ada's {cart}: 2 of Ada's",
      'who -> They',
      '',
    ]);
    expect(losses).toEqual(['who select']);
  },
);
