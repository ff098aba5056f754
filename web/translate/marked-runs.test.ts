import { expect, test } from 'vitest';
import { markedRuns } from './marked-runs.ts';

test('an error inside a warning is marked as an error', () => {
  const runs = markedRuns('Hallo {nam}!', [
    { start: 0, end: 12, severity: 'warning' },
    { start: 6, end: 11, severity: 'error' },
  ]);

  expect(runs.map(({ text, severity }) => [text, severity])).toEqual([
    ['Hallo ', 'warning'],
    ['{nam}', 'error'],
    ['!', 'warning'],
  ]);
});

test('a problem past the end of the text loses none of it', () => {
  const runs = markedRuns('{a', [{ start: 2, end: 3, severity: 'error' }]);

  expect(runs).toEqual([{ start: 0, text: '{a' }]);
});
