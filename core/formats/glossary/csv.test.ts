import { expect, test } from 'vitest';
import { readGlossary } from './csv.ts';

const read = (csv: string) => readGlossary(Buffer.from(csv), 'en');

test.each([
  ['tabs', 'term\tde\ncart\tKorb\n'],
  ['the source locale for a heading', 'en-US,German\ncart,Korb'],
  ['a repeated header and empty rows', 'term,de\n\n,\ncart,Korb\nterm,de\n'],
  ['a Markdown fence around it', '```csv\nterm,de\ncart,Korb\n```\n'],
])('a file with %s is read', (_name, csv) => {
  expect(read(csv)).toEqual({
    terms: [{ term: 'cart', translations: { de: 'Korb' } }],
    problems: [],
  });
});

test('a second row for a term is left out, with its place', () => {
  expect(read('term,de\ncart,Korb\ncart,Wagen\n')).toMatchObject({
    terms: [{ translations: { de: 'Korb' } }],
    problems: [{ code: 'duplicate-term', line: 3 }],
  });
});
