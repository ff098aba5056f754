import { expect, test } from 'vitest';
import { fileIn } from '../dialect/testing/file.ts';
import { expectReadOrRefused, jumble } from '../dialect/testing/fuzz.ts';
import { readFile, writeFile } from '../index.ts';

const project = { sourceLocale: 'zh-CN', syntax: { extensions: true } };
const path = 'languages/translates/messages/default.json';
const [chinese, english] = ['zh-CN', 'en-US'].map((locale) =>
  fileIn('voerka', path, { ...project, locale }),
);

const content = {
  '我有{}辆车': { 'en-US': ['No car', 'A car', '{} cars'], $files: ['a.js'], $id: 1 },
  '总计{ gdp | division(4) }': { 'en-US': "It's { gdp | division(4) }", $id: 2 },
  '{name}有{$count}个': { 'en-US': ['{name} has none', '{name} has {$count}'], $id: 3 },
  '现在是{|date}': { 'ja-JP': '', $id: 4 },
};

test('the source text is the key, with positions, pipes and plurals converted', async () => {
  expect(Object.values(await chinese.texts(content))).toEqual([
    '我有{0}辆车',
    '总计{gdp | division(4)}',
    '{name}有{count}个',
    '现在是{0 | date}',
  ]);
  expect(await english.texts(content)).toEqual({
    '我有{}辆车': '{0, plural, =0 {No car} =1 {A car} other {{0} cars}}',
    '总计{ gdp | division(4) }': "It's {gdp | division(4)}",
    '{name}有{$count}个': '{count, plural, =0 {{name} has none} other {{name} has {count}}}',
  });
});

test('an edit changes only its text, and a new translation goes before the metadata', async () => {
  const edited = await english.edit(content, {
    '我有{}辆车': '{0, plural, =0 {No car} one {One car} other {# cars}}',
    '{name}有{$count}个': '{count, plural, =0 {None} one {One} other {#}}',
    '现在是{|date}': 'Now: {0 | date}',
  });
  const expected = structuredClone(content);
  expected['我有{}辆车']['en-US'][1] = 'One car';
  expected['{name}有{$count}个']['en-US'] = ['None', 'One', '{$count}'];
  expected['现在是{|date}'] = { 'ja-JP': '', 'en-US': 'Now: { | date}', $id: 4 };
  expect(edited).toBe(JSON.stringify(expected, null, 2));
});

test('a file written from nothing has the same messages and IDs', async () => {
  const read = async (bytes) => (await readFile({ path, content: bytes }, project)).sections;
  const texts = (sections) =>
    sections.map(({ entries }) => entries.map(({ text, formatData }) => [text, formatData]));
  const sections = await read(Buffer.from(JSON.stringify(content)));
  const written = await writeFile({ path, format: 'voerka', sections }, project);
  expect(texts(await read(written.content))).toEqual(texts(sections));
});

test('an idMap gives the source texts their IDs, and comes back as it was', async () => {
  const idMap = fileIn('voerka', 'messages/idMap.json', { ...project, locale: 'zh-CN' });
  const layout = '{\n    "你好": 26\n}';
  const entries = await idMap.entries(layout);
  expect(entries).toMatchObject([
    { name: '你好', text: '你好', formatData: { voerka: { id: 26 } } },
  ]);
  expect((await idMap.write(entries, layout)).text).toBe(layout);
});

test('positions out of order are listed', async () => {
  expect((await english.write({ '{}和{}': '{1} and {0}' })).losses).toEqual([
    '{}和{} argument-order',
  ]);
});

test('any file is valid ICU and comes back as it was', async () => {
  const text = jumble(['{', '}', '|', ' ', 'v', '$', 'f(', ')', '1', "'", '<b>', '</b>', '#']);
  const file = text.map((a) => JSON.stringify({ [a]: { 'en-US': [a, `${a}!`] } }));
  await expectReadOrRefused(english, file, (texts) => void english.runtime(texts));
});
