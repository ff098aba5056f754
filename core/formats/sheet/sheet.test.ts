import { parse } from 'csv-parse/sync';
import exceljs from 'exceljs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { FileError, readFile, writeFile } from '../index.ts';

const project = { sourceLocale: 'en' };
const read = (content, path = 'texts.csv', options = {}) =>
  readFile({ path, content: Buffer.from(content), ...options }, project);

async function textsOf(content, path, options) {
  const { sections } = await read(content, path, options);
  const place = ({ locale, namespace }) =>
    namespace === 'default' ? locale : `${locale}/${namespace}`;
  const texts = ({ entries }) => Object.fromEntries(entries.map(({ name, text }) => [name, text]));
  return Object.fromEntries(sections.map((section) => [place(section), texts(section)]));
}

async function write(format, byPlace, layout) {
  const sections = Object.entries(byPlace).map(([place, texts]) => {
    const [locale, namespace = 'default'] = place.split('/');
    return {
      locale,
      namespace,
      entries: Object.entries(texts).map(([name, text]) => ({ name, text })),
    };
  });
  const file = { path: `texts.${format}`, format, sections, layout: layout && Buffer.from(layout) };
  return Buffer.from((await writeFile(file, project)).content);
}

async function workbookOf(sheets, adjust) {
  const workbook = new exceljs.Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  adjust?.(workbook.worksheets[0]);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

describe('csv', () => {
  const saved = 'Shop notes\r\n\r\nKey;EN;de\r\ntotal;=1+1;"Oben\nUnten"\r\nzip;00123;\r\n';
  const texts = { en: { total: '=1+1', zip: '00123' }, de: { total: 'Oben\nUnten', zip: null } };

  test('a title, semicolons and capitals are read, and cells stay text', async () => {
    expect(await textsOf(saved)).toEqual(texts);
    expect(String(await write('csv', texts, saved))).toBe(saved);
  });

  test('an edit changes only its cell, and a new key follows the last row', async () => {
    const edited = { en: { ...texts.en, more: 'a;b' }, de: { ...texts.de, zip: '-5' } };
    expect(String(await write('csv', edited, saved))).toBe(
      saved.replace('00123;', `00123;'-5\r\nmore;"a;b";`),
    );
  });

  test('columns and rows come and go with their locales, namespaces and keys', async () => {
    const wanted = { en: { zip: '00123' }, fr: { zip: 'Code' }, 'en/cart': { zip: 'Z' } };
    expect(String(await write('csv', wanted, saved))).toBe(
      'Shop notes\r\n\r\nKey;EN;fr;namespace\r\nzip;00123;Code;default\r\nzip;Z;;cart\r\n',
    );
  });

  test.each([
    'sep=;\nkey;en;de\na;A;Ä',
    '\uFEFFKEY\tEnglish\tDeutsch\ra\tA\tÄ\r\t\t\r',
    'key, en, de\na, "A", Ä\n',
    'No,ID,Key,English (en),German (DE),Max\n1,7,a,A,Ä,20\nNo,ID,Key,English (en),German (DE),Max',
    ',en,de\na,A,Ä,,',
    Buffer.from('\uFEFFkey,en,de\na,A,Ä', 'utf16le'),
    iconv.encode('key;en;de\r\na;A;Ä', 'windows-1252'),
  ])('%j is the same table', async (content) => {
    expect(await textsOf(content)).toEqual({ en: { a: 'A' }, de: { a: 'Ä' } });
  });

  test('a column that names no locale takes that of the path', async () => {
    expect(await textsOf('id,source,translation\na,A,Ä', 'de.csv')).toEqual({
      en: { a: 'A' },
      de: { a: 'Ä' },
    });
  });

  test('a code page is announced and kept', async () => {
    const russian = (text) => iconv.encode(`key;ru\na;${text}`, 'windows-1251');
    expect((await read(russian('Да'))).problems).toMatchObject([
      { code: 'guessed-encoding', line: 2 },
    ]);
    expect(await write('csv', { ru: { a: 'Нет' } }, russian('Да'))).toEqual(russian('Нет'));
  });

  test.each([
    ['key,en\na,"A\nb,B', 'invalid-csv', 2],
    ['key,en\na,"A\nA"\nb,Yes, please', 'invalid-csv', 4],
    ['key,en\na,"A" or "B"', 'invalid-csv', 2],
    ['\na,b\nc,d', 'no-header', 2],
    ['key,pt_BR,pt-BR', 'duplicate-locale', 1],
    [Buffer.from('key,de\na,\xff\nb,Gr\xc3\xb6\xc3\x9fe', 'latin1'), 'unsupported-encoding', 2],
    [Buffer.from('key,de,ru\na,\xe4,\xe4', 'latin1'), 'unsupported-encoding', 2],
  ])('%j is refused as %s in line %i', async (content, code, line) => {
    await expect(read(content)).rejects.toMatchObject({
      problem: { code, line, file: 'texts.csv' },
    });
  });

  test('what is left out is reported', async () => {
    expect((await read('key,en,Status\na,A\n,B\na,C\nb ,B')).problems).toMatchObject([
      { code: 'ignored-column', column: 3 },
      { code: 'empty-key-name', line: 3 },
      { code: 'padded-key', line: 5 },
      { code: 'duplicate-key', line: 4 },
    ]);
  });

  test('any bytes give entries or a FileError', async () => {
    const piece = fc.constantFrom(
      'key',
      'en',
      'de',
      ',',
      ';',
      '"',
      '""',
      '\n',
      '\r',
      ' ',
      "'",
      '=',
      'é',
      '\0',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), fc.constantFrom('', 'key,en\n'), async (pieces, start) => {
        await read(start + pieces.join('')).catch((error) =>
          expect(error).toBeInstanceOf(FileError),
        );
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});

test.each(['csv', 'xlsx'])('any text comes back from %s, and none is a formula', async (format) => {
  const piece = fc.constantFrom(...`=+-@'",;\t\n <&é\x01`, '_x0041_', '1+1', '007', '😀');
  const samples = fc.sample(fc.array(piece, { minLength: 1 }), { seed: 7, numRuns: 300 });
  const en = Object.fromEntries(samples.map((pieces, index) => [`=k${index}`, pieces.join('')]));
  const content = await write(format, { en, 'en/shop': { a: 'A' } });

  expect(await textsOf(content, `texts.${format}`)).toEqual({ en, 'en/shop': { a: 'A' } });
  if (format === 'csv') {
    const cells = parse(content, { bom: true }).flat();
    expect(cells.filter((cell) => /^[=+\-@\t]/.test(cell))).toEqual([]);
    expect(cells).toHaveLength(3 * 302);
  } else {
    expect(String(Buffer.from(unzipSync(content)['xl/worksheets/sheet1.xml']))).not.toContain(
      '<f>',
    );
  }
});

describe('xlsx', () => {
  const rows = [
    ['Shop'],
    [],
    ['KEY', 'en', 'de', 'Owner'],
    ['a', 'A', 'Ah', 'Kim'],
    ['b', 'B'],
    ['c', 'C'],
  ];

  test('an untouched workbook keeps its bytes, and an edited one its other cells and styles', async () => {
    const layout = await workbookOf({ Texts: rows }, (sheet) => {
      sheet.mergeCells('A1:D1');
      sheet.getCell('C4').font = { italic: true };
    });
    expect(await write('xlsx', await textsOf(layout, 'a.xlsx'), layout)).toEqual(layout);

    const wanted = { en: { a: 'A', b: 'B' }, de: { a: '=1+1', b: null } };
    const content = await write('xlsx', wanted, layout);
    const [sheet] = (await new exceljs.Workbook().xlsx.load(content)).worksheets;
    expect(await textsOf(content, 'a.xlsx')).toEqual(wanted);
    expect(sheet.getCell('C4')).toMatchObject({ value: '=1+1', font: { italic: true } });
    expect(sheet.getCell('D4').value).toBe('Kim');
  });

  test('sheets are namespaces', async () => {
    const content = await workbookOf({
      Notes: [['Read me']],
      cart: [
        ['key', 'en'],
        ['a', 'A'],
      ],
      shop: [
        ['key', 'en'],
        ['a', 'S'],
      ],
    });
    expect(await textsOf(content, 'a.xlsx')).toEqual({
      'en/cart': { a: 'A' },
      'en/shop': { a: 'S' },
    });
  });

  test('cells that are not text are read as they show, with a warning where that is in doubt', async () => {
    const cells = [
      123,
      { richText: [{ text: 'a' }, { text: 'b', font: { bold: true } }] },
      { formula: '1+1', result: 2 },
      new Date(0),
    ];
    const content = await workbookOf(
      { Texts: [['key', 'en'], ...cells.map((cell, index) => [index, cell])] },
      (sheet) => {
        sheet.getCell('B2').numFmt = '00000';
      },
    );
    expect(await textsOf(content, 'a.xlsx')).toEqual({
      en: { 0: '00123', 1: 'ab', 2: '2', 3: '1970-01-01' },
    });
    expect((await read(content, 'a.xlsx')).problems.map(({ line }) => line)).toEqual([4, 5]);
  });

  test('a range over the whole sheet costs nothing', async () => {
    const parts = unzipSync(
      await workbookOf({
        Texts: [
          ['key', 'en'],
          ['a', 'A'],
        ],
      }),
    );
    const xml = String(Buffer.from(parts['xl/worksheets/sheet1.xml']));
    const merge = '</sheetData><mergeCells count="1"><mergeCell ref="C1:XFD1048576"/></mergeCells>';
    parts['xl/worksheets/sheet1.xml'] = Buffer.from(xml.replace('</sheetData>', merge));
    expect(await textsOf(zipSync(parts), 'a.xlsx')).toEqual({ en: { a: 'A' } });
  });

  test('a cut-off workbook and one that unpacks past the limit are refused', async () => {
    const whole = await workbookOf({ Texts: rows });
    const large = zipSync({ 'xl/workbook.xml': new Uint8Array(51 * 2 ** 20) }, { level: 1 });
    await expect(read(whole.subarray(0, whole.length >> 1), 'a.xlsx')).rejects.toThrow('cut off');
    await expect(read(large, 'a.xlsx')).rejects.toThrow(
      'Unpacked, the workbook exceeds the limit of 50 MB',
    );
  });
});
