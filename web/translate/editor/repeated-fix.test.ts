import { expect, test } from 'vitest';
import { checkMessage } from '../../../core/message/index.ts';
import { withRepeatedFixes } from './repeated-fix.ts';

test('a fix mends the same mistake in every form, and no other', () => {
  const source = '{n, plural, one {{name} has # in {place}} other {{name} has # in {place}}}';
  const check = (text: string) => checkMessage({ text, locale: 'de', source }, {});
  const text = '{n, plural, one {{Name} hat # in {Place}} other {{Name} hat # in {place}}}';

  const [first] = withRepeatedFixes(check(text), check);

  expect(first.fix.text).toBe(text.replaceAll('{Name}', '{name}'));
});
