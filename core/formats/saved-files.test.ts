import { expect, test } from 'vitest';
import { readFile } from './index.ts';

const read = (path: string, content: string) =>
  readFile({ path, content: Buffer.from(content) }, { sourceLocale: 'en' });

test.each(['de.po', 'de.yml', 'de.lproj/a.strings', 'a_de.properties', 'texts.csv'])(
  'a %s of no bytes is pointed out',
  async (path) => {
    expect((await read(path, '')).problems).toMatchObject([{ code: 'empty-file', file: path }]);
  },
);

test('a Markdown fence around a table makes no key', async () => {
  const { sections } = await read('texts.csv', '```csv\nkey,en\npay,Pay\n```\n');
  expect(sections[0]!.entries).toMatchObject([{ name: 'pay' }]);
});

test.each([
  ['```yaml\nde:\n  a: b\n```\n', 'Markdown fence'],
  ['de:\n  a:\u00a0b\n  c: d\n', 'no-break space'],
])('the YAML %j is refused with its cause', async (content, cause) => {
  await expect(read('de.yml', content)).rejects.toThrow(cause);
});

test.each(['\n', '\r\n', '\r'])(
  'the line end %j inside an Apple string is a line feed',
  async (end) => {
    const { sections } = await read('de.lproj/a.strings', `"a" = "b${end}c";`);
    expect(sections[0]!.entries[0]!.text).toBe('b\nc');
  },
);
