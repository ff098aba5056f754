import { expect, test } from 'vitest';
import { differences } from './index.ts';

const signs = { same: '', removed: '-', added: '+' };

test.each([
  ['Want to log out?', 'Want to delete it?', ['Want to ', '-log out', '+delete it', '?']],
  ['Delete it for good', 'Delete it', ['Delete it', '- for good']],
  ['删除这个列表', '删除那个列表', ['删除', '-这', '+那', '个列表']],
])('from %s to %s', (before, after, expected) => {
  expect(differences(before, after).map(({ kind, text }) => signs[kind] + text)).toEqual(expected);
});
