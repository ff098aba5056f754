import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printMessage } from '../message/index.ts';
import { argument, literal } from './convert/index.ts';
import { FileError, readFile } from './index.ts';
import { fileAt } from './testing/files.ts';

const runs = { seed: 7, numRuns: 80 };
const pieces = [...' \n\t"\'\\<>&=:#;[]/*@?é😀a', '%', '{', '}', ']]>', '-->', 'msgid ', '\\u'];
const words = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const message = fc
  .tuple(words, words)
  .map(([before, after]) =>
    printMessage([literal(`x${before}`), argument('0'), literal(`${after}x`)]),
  );
const texts = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd', 'e'), message);
const source = Object.fromEntries([...'abcde'].map((name) => [name, 'Text {0}']));

describe.each([
  ['de.po', 'po'],
  ['de.xlf', 'xliff'],
  ['de.xlf2', 'xliff'],
  ['values-de/strings.xml', 'android'],
  ['de.lproj/Localizable.strings', 'strings'],
  ['Localizable.xcstrings', 'xcstrings'],
  ['messages_de.properties', 'properties'],
])('%s', (path, format) => {
  const file = fileAt(path, format, 'de', { source });
  const textsIn = async (content: string) => {
    const entries = (await file.read(content)).sections
      .filter(({ locale }) => locale === 'de')
      .flatMap(({ entries }) => entries);
    return Object.fromEntries(entries.map(({ name, text }) => [name, text]));
  };

  test('any texts written over any others are read back, and writing them again changes nothing', () =>
    fc.assert(
      fc.asyncProperty(
        texts,
        texts,
        fc.constantFrom('\n', '\r\n'),
        async (first, second, lineEnd) => {
          const layout = (await file.write(first)).text.replaceAll('\n', lineEnd);
          const { text } = await file.write(second, layout);
          expect(await textsIn(text)).toEqual({ ...second });
          expect((await file.write(second, text)).text).toBe(text);
        },
      ),
      runs,
    ));

  test('a damaged file is refused with a line, or is written back as it came', async () => {
    const { text } = await file.write({
      a: 'Eins {0}',
      b: '<b>Zwei</b>',
      n: '{n, plural, one {# Tag} other {# Tage}}',
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(12), words, async (start, length, inserted) => {
        const damaged = text.slice(0, start) + inserted + text.slice(start + length);
        const fault: unknown = await file.read(damaged).then(
          () => undefined,
          (error: unknown) => error,
        );
        if (fault instanceof FileError) expect(fault.problem.line).toBeGreaterThan(0);
        else expect([fault, await file.edit(damaged, {})]).toEqual([undefined, damaged]);
      }),
      runs,
    );
  });
});

test.each([
  ['de.po', `\nmsgid "a"\nmsgstr "${'%s '.repeat(100_000)}"`, 3],
  ['messages_de.properties', `\na=${'{0}'.repeat(100_000)}`, 2],
  ['de.lproj/Localizable.strings', `\na = "${'%@'.repeat(100_000)}";`, 2],
  [
    'values-de/strings.xml',
    `<resources>\n<string name="a">${'<b>%s</b>'.repeat(9000)}</string></resources>`,
    2,
  ],
])('a message past the limit in %s is refused with its line', async (path, content, line) => {
  const reading = readFile({ path, content: Buffer.from(content) }, { sourceLocale: 'de' });
  await expect(reading).rejects.toMatchObject({ problem: { code: 'message-too-long', line } });
});
