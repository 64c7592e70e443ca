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

test.each(['rain', '1,5', '1 2', '3 mm', '0x10', '1e999', '-1', 'NaN', 'Infinity'])('names the line of %s', (text) => {
  expect(() => parse(`1\r\n\r\n${text}\r\n2`)).toThrow(DataError);
  expect(() => parse(`1\r\n\r\n${text}\r\n2`)).toThrow(new RegExp(`^line 3: .*${text}`));
});

test('says why a file cannot be read', () => {
  expect(() => readReadings(`${__dirname}/absent.txt`)).toThrow('cannot be read: no such file or directory');
  expect(() => parseReadings(Buffer.from('1.5\n', 'utf16le'))).toThrow('save the file as UTF-8');
});
