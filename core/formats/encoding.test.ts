import { expect, test } from 'vitest';
import { decodeText, encodeText } from './encoding.ts';

const text = '{"tea": "Thé 茶 🍵"}\r\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
])('%s is read, and written back as it came', (_name, bytes) => {
  const decoded = decodeText(bytes);
  expect(decoded.text).toBe(text);
  expect(Buffer.from(encodeText(decoded.text, decoded.encoding))).toEqual(bytes);
});

test('a legacy code page is refused at its first byte, not guessed', () => {
  const bytes = Buffer.concat([Buffer.from('{\n"\uFFFD": "Th'), Buffer.from('é"}', 'latin1')]);
  expect(() => decodeText(bytes)).toThrow(/^2:9: The file is not valid UTF-8.*Save it as UTF-8/);
});

test('a format that allows Latin-1 gets every byte back', () => {
  const bytes = Buffer.from([0x61, 0x3d, 0xe9, 0x80]);
  const decoded = decodeText(bytes, 'latin1');
  expect(decoded.text).toBe('a=é\x80');
  expect(Buffer.from(encodeText(decoded.text, decoded.encoding))).toEqual(bytes);
});

test('UTF-32 and cut-off UTF-16 are named', () => {
  expect(() => decodeText(Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]))).toThrow('UTF-32');
  expect(() => decodeText(utf16(`\uFEFF${text}`).subarray(0, -1))).toThrow('cut off');
});
