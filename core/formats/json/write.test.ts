import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile, writeFile } from '../index.ts';

const project = { sourceLocale: 'en' };

async function entriesOf(content) {
  const { sections } = await readFile({ path: 'de.json', content: Buffer.from(content) }, project);
  return sections[0].entries;
}

async function write(texts, { layout, model, ...options } = {}) {
  const pairs = Array.isArray(texts) ? texts : Object.entries(texts);
  const entries = pairs.map(([name, text]) => ({ name, text }));
  const file = {
    path: 'de.json',
    format: 'json',
    sections: [{ locale: 'de', namespace: 'default', entries }],
    layout: layout && Buffer.from(layout),
    model: model && Buffer.from(model),
    ...options,
  };
  return Buffer.from((await writeFile(file, project)).content).toString();
}

const edit = (layout, texts) => write(texts, { layout, keepOthers: true });

test.each([
  '{\n\t"zoo": "Z",\n\t"http": {\n\t\t"503": "Busy",\n\t\t"410": "Gone"\n\t},\n\t"a.b": "\\u00e9"\n}',
  '\uFEFF// Top\r\n{ "n": 1.10, "on": true, "none": null, "empty": {}, "list": ["a\\/b",], }\r\n',
  '{"send": "Senden", "send": "Abschicken", "blank": ""}',
  '[{"id": "pay", "defaultMessage": "Pay"}]',
])('an untouched file comes back byte for byte: %j', async (layout) => {
  const texts = (await entriesOf(layout)).map(({ name, text }) => [name, text || null]);
  expect(await write(texts, { layout })).toBe(layout);
});

test.each([
  [
    'an edit changes only its text',
    '{\n  "a": "\\u0041", // Why\n  "b": "B"\n}',
    { b: 'Say "B"' },
    '{\n  "a": "\\u0041", // Why\n  "b": "Say \\"B\\""\n}',
  ],
  [
    'a new key follows its predecessor, with the line ends of the file',
    '{\r\n\t"z": "Z", // Last\r\n\t"a": "A" // First\r\n}',
    { z: 'Z', m: 'M', a: 'A', b: 'B' },
    '{\r\n\t"z": "Z", // Last\r\n\t"m": "M",\r\n\t"a": "A", // First\r\n\t"b": "B"\r\n}',
  ],
  [
    'a sorted file stays sorted',
    '{"b": "B", "c": "C", "e": "E"}',
    { f: 'F', d: 'D', a: 'A' },
    '{"a": "A", "b": "B", "c": "C", "d": "D", "e": "E", "f": "F"}',
  ],
  [
    'a new key goes into the object of its prefix',
    '{\n  "a": {\n    "x": "X"\n  }\n}\n',
    { 'a.x': 'X', 'a.y.z': 'Z', 'Wait a bit.': 'W' },
    '{\n  "a": {\n    "x": "X",\n    "y": {\n      "z": "Z"\n    }\n  },\n  "Wait a bit.": "W"\n}\n',
  ],
  [
    'a cleared text takes its line, its comma and its emptied object along',
    '{\n  "a": "A",\n  "b": {\n    "c": "C"\n  }\n}\n',
    { 'b.c': null },
    '{\n  "a": "A"\n}\n',
  ],
  [
    'array items keep their index',
    '{"days": ["Mo", "Tu", "We"]}',
    { 'days.0': null, 'days.4': 'Fr' },
    '{"days": [null, "Tu", "We", null, "Fr"]}',
  ],
  [
    'an ASCII file stays ASCII',
    '{"a": "\\u00e9"}',
    { a: 'é', b: 'ü' },
    '{"a": "\\u00e9", "b": "\\u00fc"}',
  ],
  [
    'descriptors stay descriptors',
    '{"a": {"defaultMessage": "A", "description": "Why"}}',
    { a: 'Ä', b: 'B' },
    '{"a": {"defaultMessage": "Ä", "description": "Why"}, "b": {"defaultMessage": "B"}}',
  ],
  [
    'a new key named like an object keeps what the object held',
    '{"cart": {"total": "Total", "max": 3}}',
    { cart: 'Cart' },
    '{"cart": "Cart", "cart.total": "Total", "cart.max": 3}',
  ],
])('%s', async (_behaviour, layout, texts, expected) => {
  expect(await edit(layout, texts)).toBe(expected);
});

test('a key and a longer one beside it both survive a nested export', async () => {
  const layout = '{"cart": "Cart", "cart.total": "Total"}';
  const texts = { cart: 'Cart', 'cart.total': 'Total', 'shop.name': 'Shop' };
  expect(JSON.parse(await write(texts, { layout, structure: 'nested' }))).toEqual({
    cart: 'Cart',
    'cart.total': 'Total',
    shop: { name: 'Shop' },
  });
});

test('a new file imitates the source file', async () => {
  const model = '{\n\t"a.b": "Dotted",\n\t"days": ["Mo"],\n\t"c": {"d": "D"}\n}';
  expect(await write({ 'a.b': 'X', 'days.0': 'Y', 'c.d': null }, { model })).toBe(
    '{\n\t"a.b": "X",\n\t"days": [\n\t\t"Y"\n\t]\n}\n',
  );
});

test('flattening keeps other values and lists the comments as lost', async () => {
  const { content, losses } = await writeFile(
    {
      path: 'de.json',
      format: 'json',
      sections: [{ locale: 'de', namespace: 'default', entries: [{ name: 'a.b', text: 'B' }] }],
      layout: Buffer.from('{"a": {"b": "B", "max": 3}} // Note'),
      structure: 'flat',
    },
    project,
  );
  expect(JSON.parse(Buffer.from(content).toString())).toEqual({ 'a.b': 'B', 'a.max': 3 });
  expect(losses).toMatchObject([{ code: 'comments' }]);
});

test('whatever is written over whichever layout is read back as it was given', async () => {
  const segment = fc.constantFrom('a', 'b', '0', '1', '__proto__', 'c d', '');
  const name = fc
    .tuple(fc.array(segment, { minLength: 1, maxLength: 4 }), fc.nat(5))
    .map(([parts, die]) => parts.join('.') + (die === 5 ? '.defaultMessage' : ''));
  const texts = fc.uniqueArray(
    fc.tuple(name.filter(Boolean), fc.option(fc.string({ unit: 'grapheme', minLength: 1 }))),
    { selector: ([key]) => key },
  );
  const layout = fc.constantFrom(
    undefined,
    '{ /* none */ }',
    '{"a":{"a":"x","b":["x",{"a":"x"},["x"]]},"b":7}',
    '{ // head\n  "a": ["x", // one\n "x"], "b.a": "x", /* two */\n  "b": {"b": "x",}, // end\n}',
    '{ "a": "x"\n, "b": {}\n, "0": []\n, "1": "x" }',
    '{"a": {"defaultMessage": "x"}, "b": {"a": {"defaultMessage": "x"}}}',
    '[{"id": "a", "defaultMessage": "x"}, {"id": "b", "defaultMessage": "x"}]',
  );
  const structure = fc.constantFrom(undefined, 'flat', 'nested');
  const step = fc.record({ texts, model: layout, structure });

  await fc.assert(
    fc.asyncProperty(layout, fc.array(step, { maxLength: 3 }), async (content, steps) => {
      for (const { texts, ...options } of steps) {
        content = await write(texts, { layout: content, ...options });
        const read = (await entriesOf(content)).map(({ name, text }) => [name, text]);
        expect(read.sort()).toEqual(texts.filter(([, text]) => text !== null).sort());
        expect(await write(texts, { layout: content })).toBe(content);
      }
    }),
    { seed: 7, numRuns: 400 },
  );
});
