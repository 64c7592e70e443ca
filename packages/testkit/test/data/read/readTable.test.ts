import fc from 'fast-check';
import { readTable, TableError } from '@sf/testkit';

const LONG = '1234.5678901234567890123456789';
const CLEAN = `x,value\n0.5,1500\n-2.25,${LONG}\n3,-Infinity\n4,NaN\n`;
const ROWS = [
  [0.5, 1500],
  [-2.25, LONG],
  [3, -Infinity],
  [4, NaN],
];

const eachLine = (change) => CLEAN.replace(/.+/g, change);
const german = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const utf16 = (text) => Buffer.from(text, 'utf16le');

const FORMS = {
  clean: CLEAN,
  'units under the header': CLEAN.replace('\n', '\n[m],\n'),
  'a Markdown table': eachLine((line) => `| ${line.replace(',', ' | ')} |`).replace('\n', '\n|---|--:|\n'),
  "the NaN of Microsoft's C": CLEAN.replace('NaN', '-nan(ind)'),
  'an ArrayBuffer': Uint8Array.from(Buffer.from(CLEAN)).buffer,
  'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
  'a byte-order mark left in a string': `\ufeff${eachLine((line) => line.replace(/[^,]+/g, '"$&"'))}`,
  'UTF-16': utf16(`\ufeff${CLEAN}`),
  'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
  'UTF-16 without a mark': utf16(CLEAN),
  'big-endian UTF-16 without a mark': utf16(CLEAN).swap16(),
  'Windows-1252': Buffer.from(`Gr\xf6\xdfe in \x80\n${CLEAN.replaceAll('-', '\x96')}`, 'latin1'),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  CR: CLEAN.replaceAll('\n', '\r'),
  'no last line end': CLEAN.trim(),
  'the end-of-file mark of DOS': `${CLEAN}\x1a`,
  tabs: CLEAN.replaceAll(',', '\t'),
  bars: CLEAN.replaceAll(',', ' | '),
  'aligned columns': eachLine((line) => `  ${line.replace(',', '     ')}`),
  'semicolons and decimal commas': german,
  'semicolons and decimal points': CLEAN.replaceAll(',', ';'),
  'tabs and decimal commas': german.replaceAll(';', '\t'),
  'quoted decimal commas': german.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
  "Excel's sep line": `sep=;\n${german}`,
  'a title': `Values of f, "rounded; 2024\n\n${CLEAN}`,
  'a title padded by a spreadsheet': `2024 results;\n;\n${german}`,
  comments: `# 1,2\n% "\n// 3,4\n${CLEAN.replace('\n3', '\n  # between\n3')}# end`,
  'empty rows': `\n${CLEAN.replaceAll('\n', '\n\n , \n"",""\n')}`,
  spaces: eachLine((line) => ` ${line.replace(',', '\u00a0 , ')}\t`),
  'spaces around quotes': eachLine((line) => line.replace(/[^,]+/g, ' "$&" ')),
  'empty columns on both sides': eachLine((line) => `,${line},,`),
  'Fortran exponents': CLEAN.replace('1500', '1.5D+03').replace(LONG, '0.12345678901234567890123456789d4'),
  'padded numbers': CLEAN.replace('0.5', '+5.000000000000000000E-01').replace('-2.25', '-002.250'),
  'other spellings of inf and nan': CLEAN.replace('Infinity', 'INF').replace('NaN', '-nan'),
  'the Unicode minus': CLEAN.replaceAll('-', '−').replace('0.5', '5e−1').replace('Infinity', '∞'),
  'everything at once': utf16(`\ufeffTitel\r\n${german.replace('1500', '1,5d+03').replaceAll('\n', ' ;\r\n\r\n')}`),
};

test.each(Object.keys(FORMS))('reads %s', (form) => {
  expect(readTable(FORMS[form])).toEqual({ columns: ['x', 'value'], rows: ROWS });
});

test.each([
  ['upper case', CLEAN.toUpperCase(), ['X', 'VALUE']],
  ['names in brackets under a title', `Run\n(x),(y)\n${CLEAN.slice(8)}`, ['(x)', '(y)']],
  ['no header', CLEAN.slice(8), []],
  ['a title but no header', `Table 1\n${CLEAN.slice(8)}`, []],
  ['a name over two lines', CLEAN.replace('value', '"true\r\nvalue"'), ['x', 'true value']],
  ['a name in Windows-1252', Buffer.from(CLEAN.replace('value', '\x80 \xb5'), 'latin1'), ['x', '€ µ']],
])('reads %s', (_, source, columns) => expect(readTable(source)).toEqual({ columns, rows: ROWS }));

test('a cell is a number unless that would change it', () => {
  const { rows } = readTable('0.1 0.10 -0 1e400 0.1000000000000000000000 9007199254740993 123456789012345680000');
  expect(rows).toEqual([
    [0.1, 0.1, -0, '1e+400', '0.1000000000000000000000', '9007199254740993', 1.2345678901234568e20],
  ]);
});

test.each([
  ['', 1, 1, 'the table is empty'],
  ['x,y\n', 1, 1, 'no row of numbers'],
  ['x,y\n1,2\n\n3,four\n', 4, 2, '"four" is not a number'],
  ['x,y\r\n1,two\r\n3,4\r\n', 2, 2, '"two" is not a number'],
  ['1,two\n3,4\n', 1, 2, '"two" is not a number'],
  ['1.2.3\n4\n', 1, 1, '"1.2.3" is not a number'],
  ['x,y\n1,no\n2,no\n', 2, 2, '"no" is not a number; if the column holds labels, set the ignore option'],
  ['x,y\n1,2\n#N/A,4\n', 3, 1, '"#N/A" is not a number'],
  ['1,2\n0x10,4\n', 2, 1, '"0x10" is not a number'],
  ['1,2,3\n4,,6\n', 2, 2, 'the cell is empty'],
  [',2\n3,4\n', 2, 1, 'a column that starts empty'],
  ['1,2,3\n4,5\n', 2, 3, 'a cell is missing'],
  ['x,y,z\n1,2,\n3,4,5\n', 2, 3, 'a cell is missing'],
  ['1,2\n4,5,6\n', 2, 3, 'a cell is left over'],
  ['x,y\n1,5,2,5\n', 2, 3, 'the header on line 1 has 2 names'],
  ['1,2\n3,"4\n5,6\n', 2, 2, 'a quote is not closed'],
  ['x;y\n1,5;2\n3;4.5\n', 3, 2, '"4.5" has a point, but the decimal mark is a comma, as on line 2'],
  ['x;y\n1;1.234,5\n', 2, 2, 'thousands separators'],
  ['x;y\n1;2\n2;1.234\n', 3, 2, '"1.234" is ambiguous'],
  ['x\ty\n1\t1,234\n', 2, 2, '"1,234" is ambiguous'],
  ['x\n1,5\n2,25\n', 2, 1, 'the comma is ambiguous'],
  [Buffer.from('PK\x03\x04'), 1, 1, 'a workbook'],
])('names the fault in %j', (source, line, column, reason) => {
  const fault = { name: 'TableError', line, column, message: expect.stringContaining(reason) };
  expect(() => readTable(source)).toThrow(expect.objectContaining(fault));
  expect(() => readTable(source)).toThrow(`line ${line}, column ${column}: `);
});

test('options, or another cell, settle what is ambiguous', () => {
  expect(readTable('x\n1,5\n', { decimal: ',' })).toEqual({ columns: ['x'], rows: [[1.5]] });
  expect(readTable('x\n1,5\n', { separator: ',' }).rows).toEqual([[1, 5]]);
  expect(readTable('1;1.234\n', { decimal: '.' }).rows).toEqual([[1, 1.234]]);
  expect(readTable('1,234\t0,5\n').rows).toEqual([[1.234, 0.5]]);
  expect(() => readTable('1', { decimal: ';' })).toThrow('the decimal mark is ";"');
  expect(() => readTable(undefined)).toThrow('give the text or the bytes');
});

test('leaves out columns of labels and notes on request', () => {
  const table = readTable('region,x,unit,y,note\nusual,1,m,2,\nfar,3,,4,"see, below"\n', { ignore: [1, 3, 5] });
  expect([table.columns, table.rows.join(' ')]).toEqual([['x', 'y'], '1,2 3,4']);
});

test('refuses what is over the limits', () => {
  expect(() => readTable(new Uint8Array(2 ** 28 + 1))).toThrow('257 MB, over the limit of 256 MB');
  // The fault in the second row shows that no row was parsed first.
  expect(() => readTable(`1\nx\n${'1\n'.repeat(1e7)}`)).toThrow('more rows than the limit of 10000000');
  expect(() => readTable('1,'.repeat(6e6))).toThrow('line 1, column 1: the line is over');
});

test('any text gives full rows or a TableError', () => {
  const piece = fc.constantFrom(...'1 25 , , ; . - e x " # \n \n \r \t inf sep= |'.split(' '), ' ');
  const property = fc.property(fc.array(piece, { maxLength: 16, size: 'max' }), (pieces) => {
    try {
      const { rows } = readTable(pieces.join(''));
      return rows[0].length > 0 && rows.every((row) => row.length === rows[0].length && !row.includes(undefined));
    } catch (error) {
      return error instanceof TableError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});
