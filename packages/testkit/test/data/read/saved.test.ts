/** Tables as R 4, NumPy 2, pandas 2 and spreadsheets write them. */
import { readTable, TestData } from '@sf/testkit';

const CLEAN = {
  columns: ['x', 'expected'],
  rows: [
    [0.1, 0.3],
    [4, -7e22],
  ],
};
const SAVETXT =
  '1.000000000000000056e-01 2.999999999999999889e-01\n4.000000000000000000e+00 -7.000000000000000419e+22\n';
const ROWS = '0.1,0.3\n4,-7e22\n';

const SAVED = {
  'write.table': '"x" "expected"\n"1" 0.1 0.3\n"2" 4 -7e+22\n',
  'write.table without quotes': 'x expected\n1 0.1 0.3\n2 4 -7e+22\n',
  'write.table of a subset': 'x expected\n7 0.1 0.3\n3 4 -7e+22\n',
  'write.table with commas': '"x","expected"\n"1",0.1,0.3\n"2",4,-7e+22\n',
  'write.table with named rows': '"x" "expected"\n"Mazda RX4" 0.1 0.3\n"b" 4 -7e+22\n',
  'write.csv': '"","x","expected"\n"1",0.1,0.3\n"2",4,-7e+22\n',
  'write.csv2': '"";"x";"expected"\n"1";0,1;0,3\n"2";4;-7e+22\n',
  "R's print": '    x expected\n1 0.1  3.0e-01\n2 4.0 -7.0e+22\n',
  savetxt: `# x expected\n${SAVETXT}`,
  'savetxt with a title and a footer': `# Roots of things\n# x expected\n${SAVETXT}# end\n`,
  'savetxt with units': `# x expected\n# m s\n${SAVETXT}`,
  'savetxt with commas between the numbers': `# x expected\n${SAVETXT.replaceAll(' ', ',')}`,
  'savetxt with commas between the names': `# x, expected\n${SAVETXT}`,
  'savetxt with 17 digits': 'x,expected\n0.10000000000000001,0.29999999999999999\n4,-7.0000000000000004e+22\n',
  to_csv: ',x,expected\n0,0.1,0.3\n1,4.0,-7e+22\n',
  'to_csv with tabs and labels': '\tx\texpected\na\t0.1\t0.3\nb\t4.0\t-7e+22\n',
  'to_csv with spaces': ' x expected\n0 0.1 0.3\n1 4.0 -7e+22\n',
  'to_csv with quotes': '"","x","expected"\n0,0.1,0.3\n1,4.0,-7e+22\n',
  'to_csv twice': ',Unnamed: 0,x,expected\n0,0,0.1,0.3\n1,1,4.0,-7e+22\n',
  'to_csv with two indices': ',,x,expected\na,1,0.1,0.3\na,2,4.0,-7e+22\n',
  'to_csv with two levels of names': ',x,expected\n,m,s\n0,0.1,0.3\n1,4.0,-7e+22\n',
  'a spreadsheet': '\ufeffRoots;;\r\n;;\r\n;x;expected\r\n;0,1;0,3\r\n;4;-7,00E+22\r\n',
  'a row of units': `x,expected\nkm/h,°C\n${ROWS}`,
  'a row of unknown units': `x,expected\nfurlongs,bushels\n${ROWS}`,
  'a title with a comma': `Roots, rounded\nx,expected\n${ROWS}`,
  'a note under the header': `x,expected\nsecond run\n${ROWS}`,
  'a banner': `########\nx,expected\n########\n${ROWS}`,
};

test.each(Object.keys(SAVED))('%s gives the clean table', (form) => expect(readTable(SAVED[form])).toEqual(CLEAN));

test.each([
  ['a,b,c\nm,s,s\n1,2,3\n', 'a,b,c 1,2,3'],
  ['Values of f, rounded\nm,K\n1,2\n', 'm,K 1,2'],
  ['Author,Bob\nu,v\n1,2\n', 'u,v 1,2'],
  [',0,1\n0,0.5,2\n', '0,1 0.5,2'],
  ['"1" 0.5 2\n"2" 1.5 3\n', ' 0.5,2;1.5,3'],
  ['Bessel values\n0 1 0.76\n1 1 0.44\n', ' 0,1,0.76;1,1,0.44'],
  ['date, time\nrain\n1.5\n', 'rain 1.5'],
  ['Results\n1 1\n2 4\n', ' 1,1;2,4'],
  ['# Square roots\n4 2\n', ' 4,2'],
  ['# checked twice\n4,2\n', ' 4,2'],
  [
    'x,z\n1,(1+2j)\n2,3j\n3,1e-5-2e+3i\n4,5\n5,(nan-infj)\n',
    'x,z.re,z.im 1,1,2;2,0,3;3,0.00001,-2000;4,5,0;5,NaN,-Infinity',
  ],
])('reads %j', (text, expected) => {
  const { columns, rows } = readTable(text);
  expect(`${columns} ${rows.join(';')}`).toBe(expected);
});

test.each([
  ['x,expected\nNA,NA\n9,3\n', 'line 2, column 1: "NA" is not a number'],
  ['NA NA\n9 3\n', 'line 1, column 1'],
  ['x,y\nnull,None\n9,3\n', 'line 2, column 1'],
  [',x,y\na,NA,NA\nb,9,3\n', 'line 2, column 2'],
  [',x,y\na,,\nb,9,3\n', 'line 2, column 2'],
  ['x,y\n4,2\n########,3\n9,3\n', 'line 3, column 1: "########" is not a number; widen the column'],
  ['x,y\n#####,#####\n9,3\n', 'line 2, column 1'],
  ['x y\n######## 3\n9 3\n', 'line 2, column 1'],
  ['x\n4\n########\n9\n', 'line 3, column 1'],
  ['x;y\n4;2\n#NV;3\n', 'line 3, column 1'],
  ['x;y\n4;2\n#¡VALOR!;3\n', 'line 3, column 1'],
  ['speed dist\n7 4 2.5\n3 7 4\n', 'line 1, column 1: this may be a title, or names over a column of row names'],
  ['x,y\n1,2,5\n2,3,5\n', 'line 2, column 3: a cell is left over'],
])('refuses %j with its line', (text, message) => expect(() => readTable(text)).toThrow(message));

test('says which of two lines it took for the header, and an option chooses', () => {
  const onNote = jest.fn();
  const text = 'a,b\nm,s\n1,2\n';
  expect(readTable(text, { onNote }).columns).toEqual(['a', 'b']);
  expect(onNote.mock.calls).toEqual([
    [expect.stringContaining('took line 1 ("a,b") for the header, and skipped line 2 ("m,s")')],
  ]);
  expect([2, 1, 0].map((header) => readTable(text, { header }).columns.join())).toEqual(['m,s', 'a,b', '']);
  expect(readTable('0,1\n0.5,2\n', { header: 1 })).toEqual({ columns: ['0', '1'], rows: [[0.5, 2]] });
  expect(readTable('u v\n7 4 2\n3 7 4\n', { header: 1 }).rows.join(';')).toBe('4,2;7,4');
  expect(() => readTable(text, { header: 3 })).toThrow('no row comes after this header');
});

test('columns are chosen or ignored by name, and the others may hold anything', () => {
  const text =
    'id,x,when,Y,note\n"#1",4,2024-01-01,2,"a, b\n# c"\nb,9,,3,5" pipe\n,16,NA,4,"so" it is\nd,25,########,5\n';
  expect(readTable(text, { columns: ['y', 'x'] })).toEqual({
    columns: ['Y', 'x'],
    rows: [2, 3, 4, 5].map((y) => [y, y * y]),
  });
  expect(readTable(text, { ignore: ['id', 3, 'note'] })).toEqual(readTable(text, { columns: [2, 4] }));
  expect(() => readTable(text, { columns: ['z'] })).toThrow('no column "z"; it has columns 1 to 5, called "id", "x"');
  expect(readTable('Run,7\nid,x,2024\na,1,2\n', { columns: ['x', '2024'] }).rows).toEqual([[1, 2]]);
  expect(() => readTable('x,x\n1,2\n', { columns: ['x'] })).toThrow('2 columns called "x"');
  expect(() => readTable(`${text}e,oops,,1\n`, { columns: ['x'] })).toThrow('line 7, column 2');
});

test('a row that may be a comment is noted, and can be read', () => {
  const onNote = jest.fn();
  const text = 'id,x\na,1\n#b,2\n';
  expect(readTable(text, { columns: ['x'], onNote }).rows).toEqual([[1]]);
  expect(onNote.mock.calls[0][0]).toContain('skipped line 3');
  expect(readTable(text, { columns: ['x'], comments: false }).rows).toEqual([[1], [2]]);
});

test('our own tables keep an empty name, names like missing values, and digits like those of a double', () => {
  for (const columns of [
    ['', 'y'],
    ['', 'a b'],
    ['NA', 'null'],
  ]) {
    const data = new TestData({ columns }).insert(() => '0.29999999999999999', [0.1]);
    expect(readTable(data.toCsv())).toEqual({ columns, rows: [[0.1, '0.29999999999999999']] });
  }
});
