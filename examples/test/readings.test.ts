import { DataError, parseReadings, readReadings } from '../rainfall/readings';

const parse = (text) => parseReadings(Buffer.from(text));

test.each([
  ['Unix', Buffer.from('1.5\n0\n2e1\n')],
  ['old Mac, with blank lines and spaces', Buffer.from('\r 1.5\t\r\r0\r+20')],
  ['Windows UTF-8', Buffer.from('\ufeff1.5\r\n0\r\n20\r\n')],
  ['UTF-16LE', Buffer.from('\ufeff1.5\r\n0\r\n20\r\n', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeff1.5\r\n0\r\n20\r\n', 'utf16le').swap16()],
])('reads a file saved as %s', (_, bytes) => {
  expect(parseReadings(bytes)).toEqual([1.5, 0, 20]);
});

test.each(['rain', '1 2', '3 mm', '0x10', '-1', 'NaN', 'Infinity'])('names the line of %s', (text) => {
  expect(() => parse(`1\r\n\r\n${text}\r\n2`)).toThrow(DataError);
  expect(() => parse(`1\r\n\r\n${text}\r\n2`)).toThrow(new RegExp(`^line 3: .*${text}`));
});

test('says why a file cannot be read', () => {
  expect(() => readReadings(`${__dirname}/absent.txt`)).toThrow('cannot be read: no such file or directory');
  expect(() => parse('1\n\n1,5\n2')).toThrow('the comma is ambiguous');
  expect(() => parse('1\n\n1e999\n2')).toThrow('line 3: a reading must be finite');
});

const EXPORT = 'Station 7\r\nDate;"Rain, mm"\r\n1.1.2024;0,5\r\n2.1.2024;NA\r\n3.1.2024;"12"\r\n4.1.2024;\r\n';

test.each(['utf8', 'utf16le'])(
  "takes the one numeric column of a spreadsheet's export in %s, and counts its gaps",
  (encoding) => {
    const notes = [];
    expect(parseReadings(Buffer.from(EXPORT, encoding), { onNote: (note) => notes.push(note) })).toEqual([0.5, 12]);
    expect(notes.slice(-2)).toEqual(['Column 2 ("Rain, mm")', 'Skipped 2 empty or NA cells']);
  },
);

test('lists several numeric columns, and takes one by its name or its number', () => {
  const bytes = Buffer.from('date,rain,wind\n2024-01-01,1.5,3\n2024-01-02,0,4\n');
  expect(() => parseReadings(bytes)).toThrow(
    'the columns 2 ("rain"), 3 ("wind") hold numbers; choose one with --column',
  );
  expect(parseReadings(bytes, { column: 'Rain' })).toEqual([1.5, 0]);
  expect(parseReadings(bytes, { column: '3' })).toEqual([3, 4]);
  expect(() => parseReadings(bytes, { column: 'snow' })).toThrow('no column is named "snow"');
});
