import { expect, test } from 'vitest';
import { limits } from '../../limits.ts';
import { readFile } from '../index.ts';

const read = (content) =>
  readFile({ path: 'de.json', content: Buffer.from(content) }, { sourceLocale: 'en' });

async function textsOf(content) {
  const { sections } = await read(content);
  return sections[0].entries.map(({ name, text }) => [name, text]);
}

test('names are read in file order, whatever they are', async () => {
  const content = '{"zoo": "Z", "http": {"503": "Busy", "410": "Gone"}, "__proto__": {"a.b": "P"}}';
  expect(await textsOf(content)).toEqual([
    ['zoo', 'Z'],
    ['http.503', 'Busy'],
    ['http.410', 'Gone'],
    ['__proto__.a.b', 'P'],
  ]);
});

test('comments, trailing commas and arrays are read', async () => {
  expect(await textsOf('// Top\n{"days": ["Mo", /* gap */ null, {"short": "We"},],}')).toEqual([
    ['days.0', 'Mo'],
    ['days.2.short', 'We'],
  ]);
});

test.each([
  '{"pay": {"defaultMessage": "Pay", "description": "A button"}}',
  '[{"id": "pay", "defaultMessage": "Pay", "description": "A button", "start": {"line": 1}}]',
])('a FormatJS descriptor is one described message: %s', async (content) => {
  const { sections, problems } = await read(content);
  expect(sections[0].entries).toMatchObject([
    { name: 'pay', text: 'Pay', description: 'A button' },
  ]);
  expect(problems).toEqual([]);
});

test('an object that merely has a message and a description is nested', async () => {
  expect(await textsOf('{"error": {"message": "Oops", "description": "Retry"}}')).toEqual([
    ['error.message', 'Oops'],
    ['error.description', 'Retry'],
  ]);
});

test('values that are not messages make no key, and numbers are pointed out', async () => {
  const { sections, problems } = await read('{"$schema": "./a.json",\n"zip": 123, "none": null}');
  expect(sections[0].entries).toEqual([]);
  expect(problems).toMatchObject([{ code: 'not-a-message', key: 'zip', line: 2, column: 8 }]);
});

test.each([
  ['send', '{"send": "Senden",\n"send": "Abschicken"}'],
  ['a.b', '{"a.b": "Dotted",\n"a": {"b": "Nested"}}'],
])(
  'the duplicate key %s is reported with its line, and neither text is picked',
  async (key, json) => {
    const { sections, problems } = await read(json);
    expect(sections[0].entries).toMatchObject([{ name: key, text: null }]);
    expect(problems).toMatchObject([
      { code: 'duplicate-key', severity: 'error', file: 'de.json', key, line: 2 },
    ]);
  },
);

test('a duplicate that leaves no doubt about the texts is a warning', async () => {
  const content = '{"a": "A", "a": "A", "b": {"x": "X"}, "b": {"y": "Y"}}';
  expect((await textsOf(content)).flat()).toEqual(['a', 'A', 'b.x', 'X', 'b.y', 'Y']);
  expect((await read(content)).problems.map(({ severity }) => severity)).toEqual([
    'warning',
    'warning',
  ]);
});

test('an offset in a message is located past the escapes before it', async () => {
  const { sections, locate } = await read('{\r\n  "a": "\\u00e9\\n{x"\r\n}');
  expect(locate(sections[0].entries[0], 2)).toEqual({ line: 2, column: 17 });
});

test.each([
  ['an empty file', '', 'invalid-json', /empty/],
  ['a cut-off file', '{\n"a": "A",\n"b": "B', 'invalid-json', /:3:6: .*cut off/],
  ['a missing comma', '{\n"a": "A"\n"b": "B"}', 'invalid-json', /:3:1: .*comma/],
  ['curly quotes', '{“a”: “A”}', 'invalid-json', /:1:2: .*straight double quotes/],
  ['a merge conflict', '{\n<<<<<<< HEAD\n}', 'invalid-json', /:2:1: .*merge conflict/],
  ['a lone string', '"text"', 'not-messages', /object of messages/],
  ['a list of strings', '["text"]', 'not-messages', /object of messages/],
  ['an empty name', '{"": "No name"}', 'empty-key-name', /:1:6: /],
  ['a NUL', '{"nul": "x\\u0000y"}', 'invalid-character', /"nul" holds a NUL/],
  ['a lone surrogate', '{"half": "\\ud83d"}', 'invalid-character', /"half" holds half/],
  ['deep nesting', '{"a":'.repeat(100_000), 'file-too-deep', /limit of 64/],
  ['a long name', `{"${'é'.repeat(8193)}": "A"}`, 'key-name-too-long', /limit of 16 kB/],
  ['a long text', `{"a": "${'x'.repeat(65_537)}"}`, 'message-too-long', /limit of 64 kB/],
  ['a huge file', Buffer.alloc(limits.fileBytes + 1), 'file-too-large', /limit of 50 MB/],
  [
    'too many values',
    `{"a": [${'0,'.repeat(limits.importValues)}]}`,
    'too-many-values',
    /2,000,000/,
  ],
  [
    'names that multiply',
    `{"${'k'.repeat(16_000)}": [${'"",'.repeat(4000)}]}`,
    'file-too-large',
    /key names/,
  ],
])('%s is refused with cause and place', async (_name, content, code, message) => {
  await expect(read(content)).rejects.toMatchObject({
    problem: { code, file: 'de.json' },
    message: expect.stringMatching(message),
  });
});
