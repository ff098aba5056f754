import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatEntries } from './read-flat.ts';
import { readTree } from './read.ts';
import { parseJson } from './tree.ts';

const piece = fc.constantFrom(...'aü😀{}:,/ \u2028', '$schema', '\\"', '\\\\', '\\n', '\\u00e9');
const string = fc.array(piece, { maxLength: 4 }).map((pieces) => `"${pieces.join('')}"`);
const space = fc.constantFrom('', ' ', '\n  ', '\r\n\t', '\r', '\n\n');
const member = fc
  .tuple(space, string, fc.constantFrom(':', ': ', ' : '), string)
  .map((parts) => parts.join(''));
const file = fc
  .tuple(space, fc.array(member, { maxLength: 5 }), space, space)
  .map(([before, members, inside, after]) => `${before}{${members.join()}${inside}}${after}`);

const fully = (content) => readTree(parseJson(content));
const asResult = (entries) => ({ sections: [{ entries }], problems: [] });

test('a flat file gives the entries and places that the full parser gives', () => {
  const withoutSchema = file.filter((content) => !content.includes('"$schema"'));
  fc.assert(
    fc.property(withoutSchema, (content) => {
      expect(asResult(readFlatEntries(content))).toEqual(fully(content));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('a damaged file is read as the full parser reads it, or left to that', () => {
  const damage = fc.constantFrom(...'",:{}[\\\n\t\0x1', '', '//', '\\u12', 'null');
  let read = 0;
  fc.assert(
    fc.property(file, fc.nat(), fc.nat(2), damage, (content, at, length, inserted) => {
      const start = at % content.length;
      const damaged = content.slice(0, start) + inserted + content.slice(start + length);
      const entries = readFlatEntries(damaged);
      if (!entries) return;
      read++;
      expect(asResult(entries)).toEqual(fully(damaged));
    }),
    { seed: 3, numRuns: 3000 },
  );
  expect(read).toBeGreaterThan(100);
});

test('a text with millions of escapes is left to the full parser', () => {
  expect(readFlatEntries(`{"a": "${'\\n'.repeat(5_000_000)}"}`)).toBeUndefined();
});
